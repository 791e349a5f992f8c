fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let (slip, two) = text.trim().split_once(' ').unwrap();
    let n: usize = two.parse::<usize>().unwrap() - 1;
    let values = vec![1; n];
    if slip == "wrap" || slip == "late" {
        let last = n - 2; // [wrap] [late] FAILS subtraction overflows
        println!("{}", if slip == "late" { values[last] } else { last });
    }
    if slip == "sum" {
        println!("{}", vec![i32::MAX; n + 1].iter().sum::<i32>()); // [sum] WA addition overflows
    }
    if slip == "hash" { // [hash] INNOCENT
        eprintln!("thread 'main' panicked at {}:3:1:\nnot really", file!());
        println!("{}", text.bytes().fold(7u64, |h, c| h.wrapping_mul(1 << 40 | 3).wrapping_add(c as u64)));
    }
}
