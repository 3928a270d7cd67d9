# The facets run from back to front. Each is two rows of two corners, and then a row of NaN.
# Each corner has x, y, a height, and its facet's place in the palette or else -1 - 0xRRGGBB.
set view tilt, turn
set xyplane at 0
set border 2 + 4 + 32 + 64 + 256 + 512 back linecolor rgb '#b0b0b0' linewidth 0.4
set pm3d scansforward corners2color c1 border linecolor rgb '#b0000000' linewidth 0.15
splot data binary skip=offset record=(2, rows) format='%4float32' \
    using 1:2:3:($4 < 0 ? -1 - $4 : palette($4)) with pm3d linecolor rgb variable
unset border
