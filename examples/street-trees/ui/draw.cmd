# Draws the ward, and keeps each tree's crown in step with its record.

# From 1 to 4, by the theme of the map
numeric_function ~arb.grade_of {
    args n=numeric
    if (theme == 1) funcval = trees[n].condition
    else funcval = min(4, 1 + int(3 * risk_of(n) / urgent_risk))
}

procedure ~arb.paint_tree {
    args n=numeric
    switch grade_of(n) {
        case 1: crowns[n].fill = grade1
        case 2: crowns[n].fill = grade2
        case 3: crowns[n].fill = grade3
        case 4: crowns[n].fill = grade4
    }
    crowns[n].radius = trees[n].crown_radius()
}

procedure ~arb.draw_tree {
    args n=numeric
    circle -c=trees[n].position, -r=trees[n].crown_radius(), -fil=grade1, -ls=white, -alph=0.9, -g=canopy
    crowns[n] = this
    crowns[n].att[1] = trees[n].tag
    paint_tree(n)
}

procedure ~arb.mark_job {
    args j=numeric
    polynode -ms=job_mark, -mh=6, -g=job_marks { trees[jobs[j].tree].position }
}

# A strip along the centre line of a street
procedure ~arb.draw_strip {
    args s=numeric, width=numeric, shade=color
    point along = dir3d(streets[s].from, streets[s].to)
    point side = (-along.y, along.x) * (width / 2)
    polygon -fil=shade, -ls=shade {
        streets[s].from + side
        streets[s].to + side
        streets[s].to - side
        streets[s].from - side
    }
}

procedure ~arb.name_street {
    args s=numeric
    point span = streets[s].to - streets[s].from
    glabel streets[s].name, -p=streets[s].from + span * 0.55, -ts=map_text, -h=7.5, -j='m', \
        -ang=atan2(span.y, span.x), -g=street_names
}

units = 'm'

channel ch
string kind
numeric i, x1, y1, x2, y2, x3, y3, x4, y4

open ch, -if=$ARBDATA/base.dat
while (1) {
    read ch, kind, x1, y1, x2, y2, x3, y3, x4, y4, -q
    if (ch.eof) break
    point corners[] = <(x1,y1),(x2,y2),(x3,y3),(x4,y4)>
    switch kind {
        case 'park': polygon -fil=grass, -ls=grass { corners }
        case 'pond': polygon -fil=water, -ls=water { corners }
        default: polygon -fil=roof, -ls=roof_edge, -g=buildings { corners }
    }
}
close ch

# Every kerb goes under every carriageway, so that junctions are open
for i=1,~arb.streets.alength {
    ~arb.draw_strip(i, ~arb.streets[i].width + 1, kerb)
}
for i=1,~arb.streets.alength {
    ~arb.draw_strip(i, ~arb.streets[i].width, white)
    ~arb.name_street(i)
}
for i=1,~arb.trees.alength {
    ~arb.draw_tree(i)
}
