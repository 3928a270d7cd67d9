# The text, lines and symbols above are placed in points from the top left of the page.
set margins screen 0, screen 1, screen 0, screen 1
set xrange [0:page_width]
set yrange [page_height:0]
plot -1
unset multiplot
unset output
