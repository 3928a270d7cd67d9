set tics scale 0 format ''
set grid linetype -1 linecolor rgb '#dddddd' linewidth 0.4 dashtype solid
plot -1
unset grid
unset tics
