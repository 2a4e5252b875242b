# Allotment plots in a tree, with a menu bar, a context menu for each kind of node, and dialogs.
atable garden

treenode_define ~garden.crop_t {
    rename = {
        args crop=treenode
        tell <'Renamed to',crop.label,'in',crop.plot.label>
    }
    delete = {
        args crop=treenode
        ifyes <'Dig up',crop.label|'?'>,-n { crop.kill }
    }
}

treenode_define ~garden.plot_t {
    node_name = 'plot'
    populate = {
        args plot=treenode
        plot.add_child('~garden.crop_t',1,1,0,0,'Beans')
        plot.add_child('~garden.crop_t',1,1,0,0,'Leeks')
    }
}

treenode_define ~garden.site_t {
    class_label = 'Mill Lane allotments'
    populate = {
        args site=treenode
        for i=1,3 { site.add_child('~garden.plot_t',0,0,0,0,'Plot '|ns(i)) }
    }
}

window plots = wtree -tit='Plots', -dim=<320,280>
plots.add_node('~garden.site_t')
plots.nodes[1].expanded = 1
plots.nodes[1].child[1].expanded = 1

procedure plot_menu {
    args w=window
    treenode plot = w.context_node
    pulldown {
        0: plot.label
        1: 'Sow...' {
            string crop
            choice 'What goes in?', crop {
                Carrots
                Onions
                Rhubarb
            }
            plot.expanded = 1
            if (crop) plot.add_child('~garden.crop_t',1,1,0,0,crop)
        }
        2: 'Rename...' {
            string name = plot.label
            ask 'New name for the plot', name
            plot.label = name
        }
    }
}

procedure crop_menu {
    popup crop
}

# The node under the pointer decides which menu a right click opens.
plots.track = {
    args w=window, node=treenode
    w.exec = null
    if (node) {
        if (node.has_value) w.exec = crop_menu
        else if (node.parent) w.exec = plot_menu
    }
}

plots.button_labels[2] = '&View'
plots.buttons[2] = {
    args w=window
    pulldown {
        1: 'Show advice', -ch {
            if (menu_switch) message 'Right-click a plot or a crop.','F2 renames a crop, and Delete digs it up.',-tit='Advice'
            else message
        }
        2: '-'
        3: 'All plots' {
            pulldown {
                1: 'Expand' { for i=1,w.nodes[1].child_count { w.nodes[1].child[i].expanded = 1 } }
                2: 'Contract' { for i=1,w.nodes[1].child_count { w.nodes[1].child[i].expanded = 0 } }
            }
        }
    }
}
