#include "binary.h"

#include <elf.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common.h"

#define OUR_BYTE_ORDER (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? ELFDATA2LSB : ELFDATA2MSB)
#define MOST_NEEDED 1024

/* A mapped file. A read outside it gives zero and marks it as damaged. */
struct image {
    const char *bytes;
    uint64_t size;
    bool is_64_bit, is_damaged;
};

struct segment {
    uint64_t type, offset, address, size;
};

static uint64_t number_at(struct image *image, uint64_t offset, size_t width)
{
    union {
        uint16_t half;
        uint32_t word;
        uint64_t wide;
    } value = {.wide = 0};
    if (offset > image->size || width > image->size - offset)
        image->is_damaged = true;
    else
        memcpy(&value, image->bytes + offset, width);
    return width == 2 ? value.half : width == 4 ? value.word : value.wide;
}

#define FIELD_OF(image, base, type, field) number_at(image, (base) + offsetof(type, field), sizeof(((type *)0)->field))
/* A field of the structure at an offset, in the layout of the image's word size. */
#define FIELD(image, base, type, field) \
    ((image)->is_64_bit ? FIELD_OF(image, base, Elf64_##type, field) : FIELD_OF(image, base, Elf32_##type, field))

static char *string_at(struct image *image, uint64_t offset)
{
    if (offset < image->size && memchr(image->bytes + offset, '\0', image->size - offset))
        return format("%s", image->bytes + offset);
    image->is_damaged = true;
    return format("%s", "");
}

static struct segment segment_at(struct image *image, uint64_t index)
{
    uint64_t base = FIELD(image, 0, Ehdr, e_phoff) + index * FIELD(image, 0, Ehdr, e_phentsize);
    return (struct segment){FIELD(image, base, Phdr, p_type), FIELD(image, base, Phdr, p_offset),
                            FIELD(image, base, Phdr, p_vaddr), FIELD(image, base, Phdr, p_filesz)};
}

static uint64_t offset_of(struct image *image, uint64_t address)
{
    for (uint64_t i = 0; i < FIELD(image, 0, Ehdr, e_phnum); i++) {
        struct segment segment = segment_at(image, i);
        if (segment.type == PT_LOAD && address - segment.address < segment.size)
            return segment.offset + (address - segment.address);
    }
    image->is_damaged = true;
    return 0;
}

/* The first version that is asked of each library tells, since all of ncurses's start alike. */
static bool names_ncurses_versions(struct image *image, uint64_t need, uint64_t strings)
{
    for (uint64_t step = 1; step && !image->is_damaged; need += step) {
        uint64_t name = FIELD(image, need + FIELD(image, need, Verneed, vn_aux), Vernaux, vna_name);
        if (strncmp(string_at(image, strings + name), "NCURSES", strlen("NCURSES")) == 0)
            return true;
        step = FIELD(image, need, Verneed, vn_next);
    }
    return false;
}

static void read_dynamic(struct image *image, uint64_t start, struct binary *binary)
{
    uint64_t step = image->is_64_bit ? sizeof(Elf64_Dyn) : sizeof(Elf32_Dyn), strings = 0, tag;
    for (uint64_t at = start; !strings && (tag = FIELD(image, at, Dyn, d_tag)) != DT_NULL; at += step)
        if (tag == DT_STRTAB)
            strings = offset_of(image, FIELD(image, at, Dyn, d_un));
    for (uint64_t at = start; !image->is_damaged && (tag = FIELD(image, at, Dyn, d_tag)) != DT_NULL; at += step) {
        uint64_t value = FIELD(image, at, Dyn, d_un);
        if (tag == DT_NEEDED && binary->needed_count < MOST_NEEDED)
            binary->needed[binary->needed_count++] = string_at(image, strings + value);
        else if (tag == DT_RPATH)
            binary->rpath = string_at(image, strings + value);
        else if (tag == DT_RUNPATH)
            binary->runpath = string_at(image, strings + value);
        else if (tag == DT_VERNEED)
            binary->names_ncurses_versions = names_ncurses_versions(image, offset_of(image, value), strings);
    }
}

static bool map_image(const char *path, struct image *image)
{
    struct stat status;
    void *bytes = MAP_FAILED;
    /* Without O_NONBLOCK, opening a named pipe would wait. */
    int file = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
    if (file < 0)
        return false;
    if (fstat(file, &status) == 0 && S_ISREG(status.st_mode) && status.st_size >= (off_t)sizeof(Elf32_Ehdr) &&
        (uint64_t)status.st_size <= SIZE_MAX)
        bytes = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, file, 0);
    close(file);
    if (bytes == MAP_FAILED)
        return false;
    *image = (struct image){.bytes = bytes, .size = (uint64_t)status.st_size};
    image->is_64_bit = image->bytes[EI_CLASS] == ELFCLASS64;
    image->is_damaged = memcmp(bytes, ELFMAG, SELFMAG) != 0 || image->bytes[EI_DATA] != OUR_BYTE_ORDER;
    return true;
}

/* Unmaps an image, and says whether all that was read from it was sound. */
static bool finish(struct image *image)
{
    munmap((void *)image->bytes, (size_t)image->size);
    return !image->is_damaged;
}

static struct machine machine_of(struct image *image)
{
    return (struct machine){image->is_64_bit ? 64 : 32, (int)FIELD(image, 0, Ehdr, e_machine)};
}

bool read_machine(const char *path, struct machine *machine)
{
    struct image image;
    if (!map_image(path, &image))
        return false;
    *machine = machine_of(&image);
    return finish(&image);
}

bool read_binary(const char *path, struct binary *binary)
{
    struct image image;
    if (!map_image(path, &image))
        return false;
    *binary = (struct binary){.path = path, .machine = machine_of(&image)};
    binary->needed = allocated(calloc(MOST_NEEDED, sizeof(char *)));
    for (uint64_t i = 0; !image.is_damaged && i < FIELD(&image, 0, Ehdr, e_phnum); i++) {
        struct segment segment = segment_at(&image, i);
        if (segment.type == PT_INTERP)
            binary->loader = string_at(&image, segment.offset);
        else if (segment.type == PT_DYNAMIC)
            read_dynamic(&image, segment.offset, binary);
    }
    return finish(&image);
}

bool is_same_machine(struct machine first, struct machine second)
{
    return first.bits == second.bits && first.number == second.number;
}

bool is_built_for(const char *path, struct machine machine)
{
    struct machine found;
    return read_machine(path, &found) && is_same_machine(found, machine);
}
