set tics scale 0 format ''
set grid linecolor rgb '#dddddd' linewidth 0.4 dashtype solid
plot -1
unset grid
unset tics
