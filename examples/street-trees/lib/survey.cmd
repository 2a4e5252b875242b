# What a tree is worth, how much of a hazard it is, and what a surveyor may record.

# The share of its full value that a tree keeps in each condition
numeric_function ~arb.vigour {
    args condition=numeric
    switch condition {
        case 1: funcval = 1
        case 2: funcval = 0.75
        case 3: funcval = 0.4
        default: funcval = 0
    }
}

# The amenity value, to the nearest ten pounds
numeric_function ~arb.value_of {
    args n=numeric
    numeric full = trees[n].trunk_area() * unit_value * species[trees[n].species].amenity / 100
    funcval = round_to(full * vigour(trees[n].condition), 10)
}

numeric_function ~arb.size_class {
    args height=numeric
    if (height < 8) funcval = 1
    else if (height < 15) funcval = 2
    else funcval = 3
}

# From 1 to 36: how likely it is to fail, how much would fall, and how busy the street is
numeric_function ~arb.risk_of {
    args n=numeric
    funcval = trees[n].condition * size_class(trees[n].height) * streets[trees[n].street].traffic
}

numeric_function ~arb.total_value {
    numeric i
    for i=1,trees.alength {
        funcval += value_of(i)
    }
}

# How far a point is from the centre line of a street
numeric_function ~arb.offset_from {
    args p=point, s=numeric
    point along = dir3d(streets[s].from, streets[s].to)
    numeric chainage = dot(p - streets[s].from, along)
    chainage = max(0, min(chainage, distance(streets[s].from, streets[s].to)))
    funcval = distance(p, streets[s].from + along * chainage)
}

# Throws if the measurements cannot be right
procedure ~arb.check_sizes {
    args girth=numeric, height=numeric
    if (girth < 10 || girth > 900) throw error_exception('a girth of ^(girth) cm is not likely', 101)
    if (height < 1 || height > 45) throw error_exception('a height of ^(height) m is not likely', 102)
}

# Throws if a record cannot go into the inventory
procedure ~arb.check_tree {
    args t=~arb.tree_t
    if (find_tree(t.tag)) throw error_exception('the tag is in use', 103)
    unless (t.species) throw error_exception('the species is not in the list', 104)
    unless (t.street) throw error_exception('the street is not in the ward', 105)
    check_sizes(t.girth, t.height)
    numeric offset = round_to(offset_from(t.position, t.street), 1)
    if (offset > streets[t.street].width) {
        throw error_exception('it stands ^(offset) m from ^(streets[t.street].name)', 106)
    }
}

procedure ~arb.record_survey {
    args n=numeric, girth=numeric, height=numeric, condition=numeric
    check_sizes(girth, height)
    trees[n].girth = girth
    trees[n].height = height
    trees[n].condition = condition
    trees[n].inspected = today
}
