# The records of the inventory.

structure ~arb.species_t {
    string code, name
    numeric spread      ;# crown width as a share of the height
    numeric amenity     ;# percent
}

structure ~arb.street_t {
    string code, name
    numeric width
    numeric traffic     ;# 1 quiet to 3 busy
    point from, to
}

class ~arb.tree_t {
    string tag
    numeric species, street
    point position
    numeric girth       ;# centimetres
    numeric height      ;# metres
    numeric condition   ;# an index of conditions
    time inspected

    numeric_function trunk_area = {
        args me=~arb.tree_t
        funcval = me.girth * me.girth / (4 * pi)
    }

    numeric_function crown_radius = {
        args me=~arb.tree_t
        funcval = me.height * ~arb.species[me.species].spread / 2
    }

    numeric_function is_overdue = {
        args me=~arb.tree_t
        time due = me.inspected
        due.year += ~arb.cycle_years
        funcval = due.ticks < ~arb.season_end.ticks
    }
}

# A job takes the next number when it is made
class ~arb.job_t {
    static numeric last_no = 1000
    numeric no, tree, cost
    string work, booking
}

~arb.job_t.create = {
    args me=~arb.job_t
    args tree=numeric, work=string
    me.last_no += 1
    me.no = me.last_no
    me.tree = tree
    me.work = work
    me.cost = ~arb.price(work, ~arb.trees[tree].height)
}

~arb.species_t ~arb.species[]
~arb.street_t ~arb.streets[]
~arb.tree_t ~arb.trees[]
~arb.job_t ~arb.jobs[]
