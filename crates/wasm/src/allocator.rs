//! Free lists for small blocks, in front of a general allocator.
//!
//! Exact arithmetic takes and frees small blocks all the time. Natively the C library keeps such lists.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout};
use std::cell::Cell;
use std::ptr::{copy_nonoverlapping, null_mut};

/// Small blocks are aligned to this many bytes, and their sizes are rounded up to it.
const GRAIN: usize = 16;
/// How many sizes count as small.
const SIZES: usize = 64;
/// The most blocks on one list. Others go back to the general allocator, where any size can reuse them.
const MAX_KEPT: usize = 256;

/// The allocator. It must be used by one thread only.
pub struct Recycling<A> {
    general: A,
    lists: [FreeList; SIZES],
}

/// Free blocks of one size. Each starts with the address of the next.
struct FreeList {
    first: Cell<*mut u8>,
    length: Cell<usize>,
}

// SAFETY: without atomics, a wasm instance has one thread.
#[cfg(not(target_feature = "atomics"))]
unsafe impl<A> Sync for Recycling<A> {}

impl<A> Recycling<A> {
    pub const fn new(general: A) -> Self {
        Recycling {
            general,
            lists: [const { FreeList { first: Cell::new(null_mut()), length: Cell::new(0) } }; SIZES],
        }
    }

    /// The list for blocks of this layout, and the layout that they really have.
    #[inline(always)]
    fn list(&self, layout: Layout) -> Option<(&FreeList, Layout)> {
        let index = layout.size().wrapping_sub(1) / GRAIN;
        let list = self.lists.get(index).filter(|_| layout.align() <= GRAIN)?;
        // SAFETY: the alignment is a power of two, and the size is small.
        Some((list, unsafe { Layout::from_size_align_unchecked((index + 1) * GRAIN, GRAIN) }))
    }
}

// SAFETY: a block on a list is unused, came from `general` with that list's layout, and so has the room and
// the alignment for an address. The callers' guarantees pass on to `general` unchanged.
unsafe impl<A: GlobalAlloc> GlobalAlloc for Recycling<A> {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        match self.list(layout) {
            Some((list, _)) if list.length.get() > 0 => {
                list.length.set(list.length.get() - 1);
                list.first.replace(unsafe { list.first.get().cast::<*mut u8>().read() })
            }
            small => unsafe { self.general.alloc(small.map_or(layout, |(_, rounded)| rounded)) },
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        match self.list(layout) {
            Some((list, _)) if list.length.get() < MAX_KEPT => {
                list.length.set(list.length.get() + 1);
                unsafe { block.cast::<*mut u8>().write(list.first.replace(block)) }
            }
            small => unsafe { self.general.dealloc(block, small.map_or(layout, |(_, rounded)| rounded)) },
        }
    }

    unsafe fn realloc(&self, block: *mut u8, old: Layout, size: usize) -> *mut u8 {
        let new = unsafe { Layout::from_size_align_unchecked(size, old.align()) };
        match [old, new].map(|layout| self.list(layout).map(|(_, rounded)| rounded)) {
            [None, None] => unsafe { self.general.realloc(block, old, size) },
            [before, after] if before == after => block,
            _ => unsafe {
                let moved = self.alloc(new);
                if !moved.is_null() {
                    copy_nonoverlapping(block, moved, old.size().min(size));
                    self.dealloc(block, old);
                }
                moved
            },
        }
    }
}
