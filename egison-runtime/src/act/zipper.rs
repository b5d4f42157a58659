//! `rewrite!` on a tree.

use alloc::{boxed::Box, vec::Vec};
use core::{mem, ptr};

use smallvec::SmallVec;

use crate::protocol::Tree;

/// How many of the nodes below a replaced one are remembered.
const REMEMBERED: usize = 32;
const SAME_CHILDREN: &str = "a node keeps its children while they are rewritten";

/// A tree that is being rewritten, turned inside out so that the node of the last step is in the `focus`. Its parent
/// is `above`, and holds its own parent in the place of that child. So depth costs no stack.
///
/// It goes down only to a node that changes, and so copies no other shared node.
pub struct Zipper<'a, T: Tree<Shared: Clone>> {
    focus: &'a mut T,
    /// Above the root is a spare: the first node that was replaced.
    above: Option<T>,
    level: Level<T>,
    upper_levels: Vec<Level<T>>,
    /// The way from the focus to the match in hand.
    path: Vec<usize>,
    /// The addresses of some nodes that need no more steps, which a new node may share with the one that it `replaced`.
    finished: Vec<usize>,
    replaced: Option<T>,
}

struct Level<T> {
    /// How many of the node's children have been begun.
    begun: usize,
    /// See [`Tree::unpack`].
    shell: Option<Box<T>>,
}

/// The nodes below the focus that are not finished, children first, and then the focus.
pub struct Sites<'z, T> {
    focus: Option<&'z T>,
    is_unpacked: bool,
    begun: usize,
    /// How many children of the focus to fetch next. It doubles, since a map must walk to where they start.
    batch: usize,
    /// Each node with its index, and whether its children have been put above it.
    pending: SmallVec<[(&'z T, usize, bool); 16]>,
    index: Option<usize>,
    path: &'z mut Vec<usize>,
    finished: &'z [usize],
}

impl<'a, T: Tree<Shared: Clone>> Zipper<'a, T> {
    #[inline]
    pub fn new(focus: &'a mut T) -> Self {
        let (level, upper_levels) = (Level { begun: 0, shell: None }, Vec::new());
        Self { focus, above: None, level, upper_levels, path: Vec::new(), finished: Vec::new(), replaced: None }
    }

    #[inline(always)]
    pub fn sites(&mut self) -> Sites<'_, T> {
        let Self { focus, level: Level { begun, shell }, path, finished, .. } = self;
        let (is_unpacked, pending) = (shell.is_some(), SmallVec::new());
        Sites { focus: Some(focus), is_unpacked, begun: *begun, batch: 1, pending, index: None, path, finished }
    }

    /// Replaces the node that has matched, or else leaves the focus. Says whether to go on.
    #[inline]
    pub fn apply(&mut self, new: Option<T>) -> bool {
        let Some(mut new) = new else {
            self.level.begun = usize::MAX;
            return self.repack() || self.ascend();
        };
        let (mut path, is_first) = (mem::take(&mut self.path), self.above.is_none());
        if is_first {
            let node = path.iter().fold(&mut *self.focus, |node, &index| node.child_mut(index).expect(SAME_CHILDREN));
            self.above = Some(mem::replace(node, new));
            path.drain(..).for_each(|index| self.descend(index));
        } else {
            path.drain(..).for_each(|index| self.descend(index));
            mem::swap(self.focus, &mut new);
            if size_of::<T::Shared>() > 0 {
                self.remember(new);
            }
        }
        (self.path, self.level.begun) = (path, 0);
        true
    }

    fn remember(&mut self, replaced: T) {
        let (mut nodes, mut next) = (SmallVec::<[_; REMEMBERED]>::from_elem(&*self.replaced.insert(replaced), 1), 0);
        while let Some(&node) = nodes.get(next).filter(|_| nodes.len() < REMEMBERED) {
            node.children_from(0, &mut |child| {
                nodes.push(child);
                nodes.len() < REMEMBERED
            });
            next += 1;
        }
        self.finished.clear();
        self.finished.extend(nodes[1..].iter().map(|&node| ptr::from_ref(node).addr()));
    }

    #[inline]
    fn descend(&mut self, index: usize) {
        let Some(above) = &mut self.above else { return };
        self.level = Level { begun: index + 1, shell: self.level.shell.take().or_else(|| self.focus.unpack()) };
        mem::swap(self.focus.child_mut(index).expect(SAME_CHILDREN), above);
        mem::swap(self.focus, above);
        self.upper_levels.push(mem::replace(&mut self.level, Level { begun: 0, shell: None }));
    }

    #[inline]
    fn ascend(&mut self) -> bool {
        let (Some(level), Some(above)) = (self.upper_levels.pop(), &mut self.above) else { return false };
        mem::swap(self.focus, above);
        mem::swap(self.focus.child_mut(level.begun - 1).expect(SAME_CHILDREN), above);
        self.level = level;
        true
    }

    #[inline]
    fn repack(&mut self) -> bool {
        self.level.shell.take().map(|shell| self.focus.repack(shell)).is_some()
    }
}

impl<T: Tree<Shared: Clone>> Drop for Zipper<'_, T> {
    fn drop(&mut self) {
        while self.repack() || self.ascend() {}
    }
}

impl<'z, T: Tree> Sites<'z, T> {
    #[inline(always)]
    pub fn site(&mut self) -> Option<&'z T> {
        loop {
            let Some((node, index, is_open)) = self.pending.last_mut() else {
                let (focus, begun) = (self.focus?, self.begun);
                if self.push_children(focus, begun, self.batch) {
                    (self.begun, self.batch) = (begun + self.batch, 2 * self.batch);
                    continue;
                }
                self.index = None;
                return self.focus.take().filter(|_| !self.is_unpacked);
            };
            let (node, index, was_open) = (*node, *index, mem::replace(is_open, true));
            if !was_open && self.finished.contains(&ptr::from_ref(node).addr()) {
                self.pending.pop();
            } else if was_open || !self.push_children(node, 0, usize::MAX) {
                self.pending.pop();
                self.index = Some(index);
                return Some(node);
            }
        }
    }

    /// Says whether there were any.
    #[inline(always)]
    fn push_children(&mut self, node: &'z T, skip: usize, most: usize) -> bool {
        let (start, mut count) = (self.pending.len(), 0);
        node.children_from(skip, &mut |child| {
            self.pending.push((child, skip + count, false));
            count += 1;
            count < most
        });
        self.pending[start..].reverse();
        count > 0
    }

    /// Notes that the last site has matched, and is to become `new`.
    #[inline]
    pub fn mark(&mut self, new: T) -> Option<T> {
        let open = self.pending.iter().filter_map(|&(_, index, is_open)| is_open.then_some(index));
        self.path.extend(open.chain(self.index));
        Some(new)
    }
}
