use egison::prelude::*;

matcher! { struct Digits for u8 { (u8 as Integer, u8 as Integer) { n => [(n / 10, n % 10)] } } } //~ give it a constructor's name

fn main() {}
