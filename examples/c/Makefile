draw: draw.c
	$(CC) $(CFLAGS) $< -o $@ $$(pkg-config --cflags --libs orthobend)
