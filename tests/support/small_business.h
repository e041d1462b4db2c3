#pragma once

#include "tests/support/story.h"

namespace billhook::test {

/// A small business from 1 March to 15 May 2026. Times are days from its first: April begins on day 31,
/// and May on day 61. A customer's id is `cus_` and its name, and an invoice's is `in_`, the name and a day.
///
/// | Who       | Pays                                              | And then | | yearly    | $100 a year,
/// with $8 of tax                       |                                         | | quarterly | 2 × $29.99
/// a quarter                              | $10 refunded in April                   | | tiered    | 5 × $10 +
/// 3 × $7.50 a month, and for usage        | May's invoice is declined               | | coupon    | $20 a
/// month, less 25%                             | April's is paid at the second try       | | trial     | $20
/// a month from April                            | $5 of the first comes from its credit   | | upgrade   |
/// $20 a month, and $50 from day 25, with proration  | leaves in April, and is back in May     | | yen |
/// ¥3,500 a month                                    | leaves in April                         | | dinar |
/// KWD 125.000 a year                                | a credit note of KWD 5.000 in April     | | krona |
/// ISK 1,500 a month                                 | April's is written off in May           |
Events businessEvents();

/// What a first sync would read of it today: each object as it now is, and no event.
Events businessObjects();

constexpr qint64 businessToday = 75 * day;

} // namespace billhook::test
