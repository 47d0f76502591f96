/* Conversion between encodings, apart from the locale and from the library under test. */
#include "conformance.h"

#include <iconv.h>

struct block {
    struct block *earlier;
    long data[];
};

/* Blocks stay chained, so that a leak checker reports only the library's leaks. */
static struct block *latest;

void *lasting(size_t size) {
    struct block *block = calloc(1, sizeof *block + size);
    if (!block) fail(0, "out of memory");
    block->earlier = latest;
    latest = block;
    return block->data;
}

void *recode(const char *from, const char *to, const void *bytes, size_t length) {
    size_t room = length * sizeof(wchar_t);
    char *result = lasting(room + sizeof(wchar_t));
    char *in = (char *)bytes, *out = result;
    iconv_t converter = iconv_open(to, from);
    if (converter == (iconv_t)-1) fail(0, "no conversion from %s to %s", from, to);
    if (iconv(converter, &in, &length, &out, &room) == (size_t)-1)
        fail(0, "byte 0x%02x does not convert from %s to %s", (unsigned char)*in, from, to);
    iconv_close(converter);
    return result;
}
