# The colours, styles and groups of the map.

color land,      -hex=0xf1eee6
color kerb,      -hex=0xb9b4a8
color roof,      -hex=0xdfd6c8
color roof_edge, -hex=0xc4b9a7
color grass,     -hex=0xdfeccd
color water,     -hex=0xb7d8e8
color ink,       -hex=0x3a3f47
color highlight, -hex=0x1a5fd0

# Crowns, from the best to the worst
color grade1, -hex=0x3f8f4f
color grade2, -hex=0xb5c24a
color grade3, -hex=0xe8963a
color grade4, -hex=0xb5352c

font map_font, 'Helvetica,10', -sys, -var
textstyle map_text, -fo=map_font, -su=p, -col=ink

markerstyle halo, -i=14, -su=p, -col=highlight, -th=2.5
markerstyle job_mark, -i=3, -su=p, -col=black, -th=1.5

group buildings, street_names, canopy, job_marks
entity chosen
