# Formatting and look-ups.

numeric_function ~arb.round_to {
    args value=numeric, step=numeric
    funcval = nint(value / step) * step
}

# Whole pounds, with commas between the thousands
string_function ~arb.money {
    args pounds=numeric
    numeric rest = round_to(pounds, 1)
    string groups = ''
    while (rest >= 1000) {
        groups = ',' | padded(mod(rest, 1000), 3) | groups
        rest = int(rest / 1000)
    }
    funcval = '£' | ns(rest) | groups
}

string_function ~arb.padded {
    args value=numeric, digits=numeric
    numeric i
    funcval = ns(value)
    for i=1,digits-1 {
        if (value < 10 ** i) funcval = '0' | funcval
    }
}

numeric_function ~arb.percent {
    args part=numeric, whole=numeric
    if (whole > 0) funcval = round_to(100 * part / whole, 1)
}

numeric_function ~arb.distance {
    args a=point, b=point
    point span = b - a
    funcval = sqrt(dot(span, span))
}

string_function ~arb.work_title {
    args work=string
    switch work {
        case 'inspect': funcval = 'Inspect'
        case 'prune': funcval = 'Prune'
        case 'reduce': funcval = 'Reduce crown'
        case 'fell': funcval = 'Fell'
        default: funcval = 'None'
    }
}

# Each of these gives an index, or 0 if there is no such record

numeric_function ~arb.find_species {
    args code=string
    numeric i
    for i=1,species.alength {
        if (species[i].code == code) { funcval = i; return }
    }
}

numeric_function ~arb.find_street {
    args code=string
    numeric i
    for i=1,streets.alength {
        if (streets[i].code == code) { funcval = i; return }
    }
}

numeric_function ~arb.find_tree {
    args tag=string
    numeric i
    string wanted = to_upper(tag)
    for i=1,trees.alength {
        if (trees[i].tag == wanted) { funcval = i; return }
    }
}

numeric_function ~arb.find_job {
    args tree=numeric
    numeric i
    for i=1,jobs.alength {
        if (jobs[i].tree == tree) { funcval = i; return }
    }
}

string_function ~arb.tree_title {
    args n=numeric
    funcval = trees[n].tag & species[trees[n].species].name
}
