# A contour lies on a wider white line, so that it shows on any colour.
plot data binary skip=offset record=(count) format='%2float32' using 1:2 \
        with lines linecolor rgb 'white' linewidth 1.8, \
     data binary skip=offset record=(count) format='%2float32' using 1:2 with lines @series_line
