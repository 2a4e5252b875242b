# Draws an imaginary island. One model unit is a metre.

group relief, woods, roads, places, graticule

# A wobbly oval. Those with one seed nest inside each other.
point_function oval {
    args middle=point, wide=numeric, high=numeric, seed=numeric, rough=numeric
    for i=1,240 {
        numeric a = 1.5*i
        numeric bays = 0.12*sin(2*a + seed) + 0.11*sin(3*a + 2*seed) + 0.08*sin(5*a + 3*seed)
        numeric coves = 0.04*sin(9*a + seed) + 0.02*sin(17*a + 5*seed) + 0.01*sin(31*a) + 0.006*sin(53*a)
        numeric reach = 1 + bays + rough*coves
        funcval[i] = middle + (wide*reach*cos(a), high*reach*sin(a))
    }
}

# A smooth line near some points, made by cutting their corners off three times.
point_function smooth {
    args bends=point[]
    funcval = bends
    loop 3 {
        point before[] = funcval
        for i=1,before.alength-1 {
            funcval[2*i] = before[i]*0.75 + before[i+1]*0.25
            funcval[2*i+1] = before[i]*0.25 + before[i+1]*0.75
        }
        funcval[2*before.alength] = before[before.alength]
    }
}

procedure hill {
    args top=point, wide=numeric, high=numeric, seed=numeric, levels=numeric
    for level=0,levels-1 {
        numeric size = 1 - level/levels
        polygon -fil=upland, -ls=contour, -alph=0.55, -br=-0.035*level, -g=relief {
            oval(top, wide*size, high*size, seed + 4*level, 0.5)
        }
    }
}

procedure copse {
    args middle=point, wide=numeric, high=numeric, seed=numeric
    point edge[] = oval(middle, wide, high, seed, 1)
    polygon -fil=wood, -ls=wood, -g=woods { edge }
    polynode -ms=tree_mark, -mh=70, -g=woods {
        for row=-6,6 {
            for column=-6,6 {
                point tree = middle + (230*column + 115*mod(abs(row),2), 190*row)
                numeric within[2] = inpoly(tree, edge)
                if (within[1] == 1 && within[2] > 70) { tree }
            }
        }
    }
}

procedure road {
    args bends=point[]
    point course[] = smooth(bends)
    lines -ls=road_edge, -th=4.5, -g=roads { course }
    lines -ls=road_core, -th=2.5, -g=roads { course }
}

# Its marker carries its name, its kind and a note, for the tree and for picks.
procedure place {
    args kind=string, name=string, where=point, side=string, note=string
    gc = where
    switch kind {
        case 'Towns': {
            glabel name, -ts=town_text, -h=10, -j=side, -g=places
            polynode -ms=town_mark, -mh=13, -g=places { where }
        }
        case 'Villages': {
            glabel name, -ts=village_text, -h=8.5, -j=side, -g=places
            polynode -ms=town_ring, -mh=8, -g=places { where }
        }
        case 'Summits': {
            glabel name, -ts=village_text, -h=8.5, -j=side, -g=places
            polynode -ms=peak_mark, -mh=8, -g=places { where }
        }
        case 'Lights': {
            glabel name, -ts=village_text, -h=8.5, -j=side, -g=places
            polynode -ms=light_mark, -mh=16, -g=places { where }
        }
    }
    this.att = <name, kind, note>
    ~atlas.sites[~atlas.sites.alength + 1] = this
}

# The sea gets paler towards each shore.
point mainland = (7900,5300), skerry = (14300,9000), holm = (1900,1900)
polygon -fil=shelf, -ls=shelf { oval(mainland, 6300, 4250, 40, 0.2) }
polygon -fil=shelf, -ls=shelf { oval(skerry, 1500, 1150, 200, 0.2) }
polygon -fil=shelf, -ls=shelf { oval(holm, 1100, 850, 110, 0.2) }
polygon -fil=shallows, -ls=shallows { oval(mainland, 5650, 3680, 40, 0.6) }
polygon -fil=shallows, -ls=shallows { oval(skerry, 1100, 800, 200, 0.6) }
polygon -fil=shallows, -ls=shallows { oval(holm, 740, 540, 110, 0.6) }
polygon -fil=sand, -ls=water_ink { oval(mainland, 5250, 3330, 40, 1) }
polygon -fil=lowland, -ls=lowland { oval(mainland, 5080, 3190, 40, 0.9) }
polygon -fil=lowland, -ls=water_ink { oval(skerry, 800, 540, 200, 1) }
polygon -fil=sand, -ls=water_ink { oval(holm, 460, 310, 110, 1) }

hill((6000,6100), 1750, 1150, 150, 7)
hill((10400,6500), 1350, 850, 300, 5)
copse((9300,4350), 1000, 560, 20)
copse((4450,4850), 650, 430, 250)
polygon -fil=marsh, -ls=null { oval((7300,3250), 620, 330, 75, 1) }

lines -ls=water_ink, -th=1.5 { smooth(<(6300,5900),(7000,5900),(7350,5620),(7560,5570)>) }
lines -ls=water_ink, -th=2 { smooth(<(8070,5260),(8000,4700),(7400,4300),(7700,3600),(7200,3100),(7500,2500),(7380,2130)>) }
polygon -fil=shallows, -ls=water_ink { oval((8150,5600), 560, 300, 330, 0.7) }

point harbour = (12100,7400), market = (6300,3900), westing = (3650,6000), northing = (8100,7500), easting = (11100,4300)
road(<westing,(3600,5500),(3300,4500),(4300,3900),(5400,4200),market>)
road(<market,(7400,4100),(8600,3300),(10200,3500),easting>)
road(<easting,(11400,5000),(12300,5800),harbour>)
road(<market,(7200,4900),(7300,6200),(8300,6700),northing>)
road(<northing,(9200,7400),(10600,7900),harbour>)
lines -ls=footpath, -g=roads { smooth(<westing,(4300,6100),(5100,5600),(6000,6100)>) }
lines -ls=footpath, -g=roads { smooth(<easting,(10400,5100),(10700,5900),(10400,6500)>) }
lines -ls=ferry_line, -g=roads { smooth(<harbour,(12700,8000),(13400,7900),(14000,8550)>) }

for x=0,16000,2000 { vector (x,-1000), (x,12000), -ls=grid_ink, -alph=0.22, -g=graticule }
for y=0,12000,2000 { vector (0,y), (16000,y), -ls=grid_ink, -alph=0.22, -g=graticule }

gtext 'Selkie Sound', -p=(13000,2700), -x=e:10&n:4, -h=260, -j='m', -ts=water_text
gtext 'The Grey','Water', -p=(8900,9900), -h=240, -j='m', -ts=water_text
gtext 'Loch Ember', -p=(8800,5500), -h=130, -ts=water_text

place('Towns', 'Port Averil', harbour, 'ml', 'Ferry to Gannet Skerry')
place('Towns', 'Kirkhallow', market, 'tr', 'Market on Saturdays')
place('Villages', 'Westing', westing, 'mr', 'The last inn before the hill path')
place('Villages', 'Norby', northing, 'br', 'A mill and twelve houses')
place('Villages', 'Ashwick', easting, 'ml', 'Boat builders')
place('Summits', 'Ben Marrow', (6000,6100), 'br', '712 m')
place('Summits', 'The Anvil', (10400,6500), 'ml', '488 m')
place('Lights', 'Gannet Skerry', skerry, 'br', 'Three white flashes')
place('Lights', 'Seal Holm', holm, 'ml', 'One red flash')

# The title, a north point and a scale.
gtext 'ISLE OF MARROW', -p=(600,10000), -h=400, -ts=title_text, -th=1.5
gtext 'An imaginary survey', -p=(620,9550), -h=190, -ts=water_text, -col=ink

polygon -fil=ink, -ls=ink { (15100,600), n:1000, w:230&s:1250, r }
polygon -fil=white, -ls=ink { (15100,600), n:1000, e:230&s:1250, r }
gtext 'N', -p=(15100,1720), -h=260, -j='bm', -ts=title_text

for km=0,3 {
    gc = (10000 + 1000*km, 450)
    glabel km, -p=n:190, -h=8, -j='bm', -ts=note_text
    if (km == 3) glabel 'km', -p=e:120, -h=8, -ts=note_text
    else if (km == 1) rect e:1000&n:90, -fil=white, -ls=ink
    else rect e:1000&n:90, -fil=ink, -ls=ink
}
