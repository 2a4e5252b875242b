# The main window: the browser, the map and the survey form, side by side.

~arb.mainw = wpanel -tit='Street trees: ' | ~arb.ward {
    row {
        column {
            row -full { label 'Find'; wanted: text -c=8, -er }
            browser: wtree -dim=<236,440>
        }
        map: wgraphic -dim=<660,480>, -wb=~arb.extent, -bc=land, -no_gc
        column -j=T {
            row -full { label 'Tree', -w=80; caption: label '', -w=150 }
            row -full { label 'Street', -w=80; place: label '', -w=150 }
            row -full { label 'Grid', -w=80; gridref: label '', -w=150 }
            separator
            row -full { label 'Girth (cm)', -w=80; girth: text -c=6, -er }
            row -full { label 'Height (m)', -w=80; tall: text -c=6, -er }
            row -full { label 'Condition', -w=80; condition: options ~arb.conditions, -er }
            save: button 'Save survey', -j=R
            separator
            row -full { label 'Value', -w=80; worth: label '', -w=150 }
            row -full { label 'Risk', -w=80; risk: progress 0,36, -er }
            row -full { label 'Needs', -w=80; needs: label '', -w=150 }
            row -full { label 'Job', -w=80; job: label '', -w=150 }
            order: button 'Raise job', -j=R
        }
    }
    row -full {
        status: label '', -w=600
        totals: label '', -j=R
    }
}

~arb.mapw = ~arb.mainw.map
~arb.mapw.pick_group = canopy
~arb.fill_browser()

~arb.mainw.wanted.exec = {
    args w=window, p=panel
    ~arb.search(p.tvalue)
}
~arb.mainw.save.exec = { ~arb.save_survey() }
~arb.mainw.order.exec = { ~arb.order_work() }

# The left button selects a tree, and the right one opens the map's menu
~arb.mapw.down = {
    if (button == 1) ~arb.identify()
    else if (button == mouse_buttons) popup map
}
