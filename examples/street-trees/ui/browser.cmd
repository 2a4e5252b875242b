# The nodes of the browser: a street, and under it its trees. A node's nvalue is the index of its record.

treenode_define ~arb.tree_node_t {
    value_image = '$ARBDATA/tree.xpm'
    select = {
        args node=treenode
        ~arb.select_tree(node.nvalue)
    }
    exec = {
        args node=treenode
        ~arb.zoom_to(node.nvalue)
    }
}

treenode_define ~arb.street_node_t {
    populate = {
        args street=treenode
        numeric i
        for i=1,~arb.trees.alength {
            if (~arb.trees[i].street != street.nvalue) continue
            treenode node = street.add_child('~arb.tree_node_t',1,1,0,0,~arb.tree_title(i))
            node.nvalue = i
        }
    }
}

procedure ~arb.fill_browser {
    numeric i
    for i=1,streets.alength {
        treenode node = mainw.browser.add_node('~arb.street_node_t',0,0,0,0,streets[i].name)
        node.nvalue = i
        street_nodes[i] = node
    }
}

# Opens the tree's street and moves the selection to it
procedure ~arb.reveal {
    args n=numeric
    numeric i
    treenode street = street_nodes[trees[n].street]
    street.expanded = 1
    for i=1,street.child_count {
        if (street.child[i].nvalue == n) street.child[i].focus
    }
    select_tree(n)
}
