/* glibc's _dl_find_object, as far as GCC's unwinder uses it on x86-64. ci/cross says why. */

#define _GNU_SOURCE
#include <link.h>
#include <stdint.h>

struct found_object {
    unsigned long long flags;
    void *map_start, *map_end, *link_map, *eh_frame;
};

struct search {
    uintptr_t address;
    struct found_object *result;
};

static int visit(struct dl_phdr_info *object, size_t size, void *data)
{
    struct search *search = data;
    int holds_address = 0;
    (void)size;
    *search->result = (struct found_object){0};
    for (int i = 0; i < object->dlpi_phnum; i++) {
        uintptr_t start = object->dlpi_addr + object->dlpi_phdr[i].p_vaddr;
        if (object->dlpi_phdr[i].p_type == PT_LOAD)
            holds_address |= search->address - start < object->dlpi_phdr[i].p_memsz;
        else if (object->dlpi_phdr[i].p_type == PT_GNU_EH_FRAME)
            search->result->eh_frame = (void *)start;
    }
    return holds_address;
}

__attribute__((visibility("hidden"))) int _dl_find_object(void *address, struct found_object *result)
{
    return dl_iterate_phdr(visit, &(struct search){(uintptr_t)address, result}) ? 0 : -1;
}
