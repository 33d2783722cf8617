use yew::prelude::*;

const WIDTH: u32 = 220;
const LEFT: u32 = 24;
const RIGHT: u32 = 196;

/// The exact value between its two neighbours, with an arrow to the one that was chosen.
pub fn number_line((below, above, position): &(String, String, u32), exact: &str, result: &str) -> Html {
    let dot = LEFT + (RIGHT - LEFT) * position / 1000;
    let went_down = result == below;
    let (tip, barb) = if went_down { (LEFT + 1, LEFT + 8) } else { (RIGHT - 1, RIGHT - 8) };
    let half_width = (exact.len() as u32 * 3).min(108);
    let exact_x = dot.clamp(half_width, WIDTH - half_width);
    // Long figures are anchored inward, so that they stay inside the picture.
    let is_long = above.len() > 7;
    let (below_x, below_anchor) = if is_long { (2, "start") } else { (LEFT, "middle") };
    let (above_x, above_anchor) = if is_long { (WIDTH - 2, "end") } else { (RIGHT, "middle") };
    let class = |is_chosen: bool| if is_chosen { "chosen" } else { "neighbour" };
    let description = format!("{exact} lies between {below} and {above}, and is rounded to {result}");
    html! {
        <svg class="number-line" viewBox="0 0 220 46" role="img" aria-label={description}>
            <path class="axis" d={format!("M{LEFT} 17v12m0-6H{RIGHT}m0-6v12")} />
            <path class="arrow" d={format!("M{dot} 23H{tip}M{barb} 18L{tip} 23L{barb} 28")} />
            <circle cx={dot.to_string()} cy="23" r="3.5" />
            <text x={exact_x.to_string()} y="12" class="exact" text-anchor="middle">{exact}</text>
            <text x={below_x.to_string()} y="42" class={class(went_down)} text-anchor={below_anchor}>{below}</text>
            <text x={above_x.to_string()} y="42" class={class(!went_down)} text-anchor={above_anchor}>{above}</text>
        </svg>
    }
}
