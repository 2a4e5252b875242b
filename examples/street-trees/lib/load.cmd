# Reads the species, the streets and the trees. A tree that fails its checks is noted in ~arb.rejects.

channel ch
numeric x, y, x2, y2

~arb.species_t kind
open ch, -if=$ARBDATA/species.dat
while (1) {
    read ch, kind.code, kind.name, kind.spread, kind.amenity, -q
    if (ch.eof) break
    ~arb.species[~arb.species.alength+1] = kind
}
close ch

~arb.street_t street
open ch, -if=$ARBDATA/streets.dat
while (1) {
    read ch, street.code, street.name, street.width, street.traffic, x, y, x2, y2, -q
    if (ch.eof) break
    street.from = (x,y)
    street.to = (x2,y2)
    ~arb.streets[~arb.streets.alength+1] = street
}
close ch

~arb.tree_t tree
string tag, species_code, street_code, date
open ch, -if=$ARBDATA/trees.dat
while (1) {
    read ch, tag, species_code, street_code, x, y, tree.girth, tree.height, tree.condition, date, -q
    if (ch.eof) break
    tree.tag = to_upper(tag)
    tree.species = ~arb.find_species(species_code)
    tree.street = ~arb.find_street(street_code)
    tree.position = (x,y)
    tree.inspected = date
    try {
        ~arb.check_tree(tree)
        ~arb.trees[~arb.trees.alength+1] = tree
    }
    catch ex {
        ~arb.rejects[~arb.rejects.alength+1] = tree.tag | ': ' | ex.text
    }
}
close ch

# The box round the streets' ends
numeric i
~arb.extent[1] = ~arb.streets[1].from
~arb.extent[2] = ~arb.streets[1].from
for i=1,~arb.streets.alength {
    street = ~arb.streets[i]
    ~arb.extent[1].x = min(~arb.extent[1].x, street.from.x, street.to.x)
    ~arb.extent[1].y = min(~arb.extent[1].y, street.from.y, street.to.y)
    ~arb.extent[2].x = max(~arb.extent[2].x, street.from.x, street.to.x)
    ~arb.extent[2].y = max(~arb.extent[2].y, street.from.y, street.to.y)
}
