set encoding utf8

# Viridis (Nathaniel Smith and Stéfan van der Walt, CC0), from light to dark.
set palette defined (0 '#fde725', 1 '#addc30', 2 '#5ec962', 3 '#28ae80', 4 '#21918c', \
                     5 '#2c728e', 6 '#3b528b', 7 '#472d7b', 8 '#440154')
set cbrange [0:1]

# A series' line_type selects one of Okabe and Ito's colours, and a dash and a symbol for grey print.
colour(line_type) = word('#000000 #0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9', (line_type - 1) % 7 + 1)
symbol(line_type) = int(word('7 5 9 13 11 15 4 8', (line_type - 1) % 8 + 1))
dash(line_type) = (line_type - 1) % 5 + 1
set dashtype 1 solid
set dashtype 2 (5, 3)
set dashtype 3 (1, 3)
set dashtype 4 (7, 3, 1, 3)
set dashtype 5 (10, 4)
series_line = 'linecolor rgb colour(line_type) linewidth 0.9 dashtype dash(line_type)'
series_symbol = 'pointtype symbol(line_type) pointsize 4.5 * dot linecolor rgb colour(line_type) linewidth 0.6'
negative_symbol = 'pointtype 10 pointsize 5 * dot linecolor rgb colour(line_type) linewidth 0.5'
nonfinite_symbol = 'pointtype 2 pointsize 4 * dot linecolor rgb colour(line_type) linewidth 0.7'
outside_symbol = 'pointtype 4 pointsize 3.5 * dot linecolor rgb colour(line_type) linewidth 0.5'

# The worst point: a black ring on a wider white one, which shows on any colour.
halo = 'size 3.6 front noclip fillstyle empty border linecolor rgb "white" linewidth 2.6'
ring = 'size 3.6 front noclip fillstyle empty border linecolor rgb "black" linewidth 1'

rule = 'linecolor rgb "black" linewidth 0.5'
leader = 'linecolor rgb "#707070" linewidth 0.4'
outline = 'fillstyle empty border linecolor rgb "black" linewidth 0.5'

# gnuplot shrinks an exponent to 0.8; this brings it back to 8 points.
power(base, exponent) = base . '^{/*1.12 ' . exponent . '}'

# Each plot fills a frame, given in points from the top left, and its axes run from 0 to 1.
unset key
unset tics
unset border
unset colorbox
set xrange [0:1]
set yrange [0:1]
set zrange [0:1]
set clip two
set multiplot
