# A small map application: a gazetteer beside a map that can be zoomed, measured and photographed.
atable atlas
epointer ~atlas.sites[]
point ~atlas.whole[] = <p0,(16000,11000)>
blob ~atlas.photo

units = 'm'
exec styles
exec island

treenode_define ~atlas.site_t {
    value_image = 'pin.xpm'
    select = {
        args node=treenode
        ~atlas.mark(~atlas.sites[node.nvalue])
    }
    exec = {
        args node=treenode
        ~atlas.visit(~atlas.sites[node.nvalue])
    }
}

treenode_define ~atlas.island_t {
    class_label = 'Isle of Marrow'
    populate = {
        args island=treenode
        string kinds[] = <'Towns','Villages','Summits','Lights'>
        for k=1,kinds.alength {
            treenode heading = island.add_child('~atlas.kind_t',0,1,0,0,kinds[k])
            for i=1,~atlas.sites.alength {
                epointer site = ~atlas.sites[i]
                if (site.att[2] == kinds[k]) {
                    treenode node = heading.add_child('~atlas.site_t',1,1,0,0,site.att[1])
                    node.nvalue = i
                    node.tooltip = site.att[3]
                }
            }
            heading.expanded = 1
        }
    }
}

treenode_define ~atlas.kind_t { class_label = 'Places' }

# The first picture in the album comes from a window that is never seen.
window unseen = wgraphic -inv, -dim=<800,550>, -wb=~atlas.whole, -bc=deep_sea
rasdump ~atlas.photo, -png
wdelete unseen

window ~atlas.app = wpanel -tit='Island atlas' {
    row {
        column {
            gazetteer: wtree -dim=<210,398>
            snap: button 'Take a snapshot', -w=210
            album: label -cr=~atlas.photo, -res=0.2625
        }
        column {
            chart: wgraphic -dim=<800,550>, -wb=~atlas.whole, -bc=deep_sea, -no_gc
            row {
                coords: label 'Point at the map', -w=170
                status: label 'Right-click the map or a place for more.', -w=322
                measure: button 'Measure'
                closer: button 'Zoom in'
                farther: button 'Zoom out'
            }
        }
    }
}

window ~atlas.chart = ~atlas.app.chart
~atlas.chart.pick_group = places
~atlas.app.gazetteer.add_node('~atlas.island_t',0,0,0,1)

markerstyle halo, -i=14, -su=p, -col=highlight, -th=2.5
entity chosen, tape

procedure ~atlas.say {
    args text=string
    ~atlas.app.status.label = text
}

procedure ~atlas.mark {
    args site=epointer
    chosen = polynode -ms=halo, -mh=19, -g=~atlas.chart.overlay { site.origin }
    ~atlas.say(site.att[1] | ': ' | site.att[3])
}

procedure ~atlas.visit {
    args site=epointer
    ~atlas.mark(site)
    blow -iw=~atlas.chart, -c, -wb=<site.origin, e:2200>
}

# Zooms about the middle of the view.
procedure ~atlas.zoom {
    args factor=numeric
    ~atlas.chart.scale = ~atlas.chart.scale * factor
}

# Two picks, with a tape that follows the mouse between them. Escape gives up.
procedure ~atlas.measure {
    ~atlas.say('Click where the tape starts.')
    point from = pcur
    if (button != abort_button) {
        tracking = {
            point span = pcur - from
            tape = vector from, from + span, -ls=highlight, -th=2, -g=~atlas.chart.overlay
            ~atlas.say(ns(nint(sqrt(dot(span,span))/10)/100) | ' km')
        }
        pcur
    }
    if (button == abort_button) {
        tape = null
        ~atlas.say('')
    }
}

# Shows or hides a layer, as the toggle that was just picked says.
procedure ~atlas.toggle {
    args layer=group
    layer.exclusive = !menu_switch
}

# Live coordinates. In this callback, pcur does not wait.
~atlas.chart.track = {
    point here = pcur
    ~atlas.app.coords.label = 'E ^(nint(here.x)) m   N ^(nint(here.y)) m'
}

~atlas.chart.exec_button = mouse_buttons
~atlas.chart.exec = { popup chart }

procedure site_menu {
    args w=window
    epointer site = ~atlas.sites[w.context_node.nvalue]
    pulldown {
        0: site.att[1]
        1: 'Go there' { ~atlas.visit(site) }
        2: 'Mark it' { ~atlas.mark(site) }
        3: 'Tell me more' { message site.att[3], -tit=site.att[1] }
    }
}

# Only the places of the tree have a context menu.
~atlas.app.gazetteer.track = {
    args w=window, node=treenode
    w.exec = null
    if (node) {
        if (node.has_value) w.exec = site_menu
    }
}

~atlas.app.snap.exec = {
    rasdump ~atlas.photo, -png, -iw=~atlas.chart
    ~atlas.app.album.image = 'blob:~atlas.photo'
}
~atlas.app.measure.exec = { ~atlas.measure() }
~atlas.app.closer.exec = { ~atlas.zoom(2) }
~atlas.app.farther.exec = { shrink -iw=~atlas.chart }

~atlas.app.button_labels[2] = '&View'
~atlas.app.buttons[2] = {
    pulldown {
        1: 'Whole island' { box ~atlas.chart, -wb=~atlas.whole }
        2: 'Zoom to a box' { blow -iw=~atlas.chart }
        3: 'Pan' {
            pulldown {
                1: 'By dragging' { pan -iw=~atlas.chart }
                2: 'West' { pan -iw=~atlas.chart, -l=0.3 }
                3: 'East' { pan -iw=~atlas.chart, -r=0.3 }
                4: 'North' { pan -iw=~atlas.chart, -u=0.3 }
                5: 'South' { pan -iw=~atlas.chart, -d=0.3 }
            }
        }
    }
}

~atlas.app.button_labels[3] = '&Layers'
~atlas.app.buttons[3] = {
    pulldown {
        1: 'Relief', -ch, -v=!relief.exclusive { ~atlas.toggle(relief) }
        2: 'Woods', -ch, -v=!woods.exclusive { ~atlas.toggle(woods) }
        3: 'Roads', -ch, -v=!roads.exclusive { ~atlas.toggle(roads) }
        4: 'Grid', -ch, -v=!graticule.exclusive { ~atlas.toggle(graticule) }
    }
}
