//! Forwards the owned forms of an operator to the one on two references.

macro_rules! forward_binary {
    ($trait:ident, $method:ident, $left:ty, $right:ty, $output:ty) => {
        impl std::ops::$trait<$right> for $left {
            type Output = $output;
            #[inline]
            fn $method(self, other: $right) -> $output {
                std::ops::$trait::$method(&self, &other)
            }
        }
        impl std::ops::$trait<&$right> for $left {
            type Output = $output;
            #[inline]
            fn $method(self, other: &$right) -> $output {
                std::ops::$trait::$method(&self, other)
            }
        }
        impl std::ops::$trait<$right> for &$left {
            type Output = $output;
            #[inline]
            fn $method(self, other: $right) -> $output {
                std::ops::$trait::$method(self, &other)
            }
        }
    };
}

macro_rules! forward_assign {
    ($trait:ident, $method:ident, $operator:tt, $type:ty) => {
        impl std::ops::$trait<&$type> for $type {
            #[inline]
            fn $method(&mut self, other: &$type) {
                *self = &*self $operator other;
            }
        }
        impl std::ops::$trait for $type {
            #[inline]
            fn $method(&mut self, other: $type) {
                *self = &*self $operator &other;
            }
        }
    };
}

macro_rules! forward_neg {
    ($type:ty) => {
        impl std::ops::Neg for $type {
            type Output = $type;
            #[inline]
            fn neg(self) -> $type {
                -&self
            }
        }
    };
}

pub(crate) use {forward_assign, forward_binary, forward_neg};
