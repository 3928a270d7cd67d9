plot data binary skip=offset record=(count) format='%2float32' using 1:2 with lines @series_line
