# What the buttons and menus do.

procedure ~arb.say {
    args text=string
    mainw.status.label = text
}

procedure ~arb.show_totals {
    mainw.totals.label = 'Stock' & money(total_value()) | ', works' & money(committed()) & 'of' & money(budget)
}

# Fills the form, and rings the tree on the map
procedure ~arb.select_tree {
    args n=numeric
    current = n
    mainw.caption.label = tree_title(n)
    mainw.place.label = streets[trees[n].street].name
    mainw.gridref.label = grid_ref(trees[n].position)
    mainw.girth.tvalue = ns(trees[n].girth)
    mainw.tall.tvalue = ns(trees[n].height)
    mainw.condition.value = trees[n].condition
    mainw.worth.label = money(value_of(n))
    mainw.risk.value = risk_of(n)
    mainw.needs.label = work_title(work_for(n))

    numeric j = find_job(n)
    if (j) mainw.job.label = ns(jobs[j].no) | ',' & money(jobs[j].cost)
    else mainw.job.label = 'None'
    mainw.order.ghosted = j > 0 || work_for(n) == ''

    chosen = polynode -ms=halo, -mh=24, -g=mapw.overlay { trees[n].position }
}

procedure ~arb.save_survey {
    try {
        record_survey(current, mainw.girth.value, mainw.tall.value, mainw.condition.value)
    }
    catch ex {
        say('Not saved:' & ex.text | '.')
        if (ex.code == 101) focus mainw.girth
        else focus mainw.tall
        return
    }
    paint_tree(current)
    select_tree(current)
    show_totals()
    say('Saved the survey of' & trees[current].tag | '.')
}

procedure ~arb.order_work {
    numeric j = raise_job(current)
    unless (j) return
    mark_job(j)
    select_tree(current)
    show_totals()
    say('Raised job ^(jobs[j].no).')
}

procedure ~arb.plan_all {
    numeric j
    numeric first = jobs.alength + 1
    numeric raised = plan_works()
    for j=first,jobs.alength {
        mark_job(j)
    }
    select_tree(current)
    show_totals()
    say('Raised ^(raised) jobs.')
}

procedure ~arb.book_all {
    ifyes 'Send the urgent jobs to the contractor?' {
        numeric booked = book_urgent()
        say('Booked ^(booked) jobs.')
    }
}

procedure ~arb.search {
    args tag=string
    numeric n = find_tree(tag)
    if (n) {
        reveal(n)
        say('Found' & tree_title(n) | '.')
    }
    else say('No tree has the tag' & tag | '.')
}

# Selects the tree under the pointer, if there is one
procedure ~arb.identify {
    epointer hit = epick
    if (hit) reveal(find_tree(hit.att[1]))
}

procedure ~arb.zoom_to {
    args n=numeric
    blow -iw=mapw, -c, -wb=<trees[n].position, e:60>
}

procedure ~arb.zoom_out {
    box mapw, -wb=extent
}

procedure ~arb.set_theme {
    args wanted=numeric
    numeric i
    theme = wanted
    for i=1,trees.alength {
        paint_tree(i)
    }
    if (theme == 1) say('Crowns show condition: green is good, and red is dead.')
    else say('Crowns show risk: green is low, and red is urgent.')
}

procedure ~arb.show_report {
    exec ../report(report_text)
    if (reportw) wdelete reportw
    reportw = walpha report_text, -tit='Ward report', -c=74, -r=28, -geo=<260,60>
}
