# Links OBJECTS into the shared library SHLIB.

all: $(SHLIB)

$(SHLIB): $(OBJECTS)
	$(SHLIB_LINK) -o $@ $(OBJECTS) $(ALL_LIBS)

shlib-clean:
	rm -f $(OBJECTS)

.PHONY: all shlib-clean
