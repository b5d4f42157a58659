use egison::prelude::*;

#[derive(Matchable)]
enum Rank { Two, Ace }

const ACE: Rank = Rank::Ace;

fn main() {
    has_match!([Rank::Two] as List(Auto) with ACE :: _); //~ `#ACE`
}
