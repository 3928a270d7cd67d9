plot data binary skip=offset array=(columns, rows) format='%float32' \
    dx=1.0 / columns dy=1.0 / rows origin=(0.5 / columns, 0.5 / rows) with image
