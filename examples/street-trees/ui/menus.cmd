# The menu bar of the main window.

~arb.mainw.button_labels[2] = '&View'
~arb.mainw.buttons[2] = {
    pulldown {
        1: 'Whole ward' { ~arb.zoom_out() }
        2: 'Colour by' {
            pulldown {
                1: 'Condition' { ~arb.set_theme(1) }
                2: 'Risk' { ~arb.set_theme(2) }
            }
        }
        3: '-'
        4: 'Buildings', -ch, -v=1 { buildings.exclusive = !menu_switch }
        5: 'Street names', -ch, -v=1 { street_names.exclusive = !menu_switch }
        6: 'Jobs', -ch, -v=1 { job_marks.exclusive = !menu_switch }
    }
}

~arb.mainw.button_labels[3] = '&Works'
~arb.mainw.buttons[3] = { pulldown works }
