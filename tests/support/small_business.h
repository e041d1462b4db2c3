#pragma once

#include "tests/support/story.h"

namespace billhook::test {

/// A small business from 1 March to 15 May 2026. Times are days from 1 March: April begins on day 31, and
/// May on day 61. A customer's id is `cus_` and its name, and an invoice's is `in_`, the name and a day.
///
/// - yearly: $100 a year, with $8 of tax.
/// - quarterly: 2 × $29.99 a quarter. $10 is refunded in April.
/// - tiered: 5 × $10 + 3 × $7.50 a month, plus usage. May's invoice is declined.
/// - coupon: $20 a month, less 25%. April's invoice is paid at the second try.
/// - trial: $20 a month from April. $5 of the first invoice comes from the customer's credit.
/// - upgrade: $20 a month, and $50 from day 25, with proration. Leaves in April, and is back in May.
/// - yen: ¥3,500 a month. Leaves in April.
/// - dinar: KWD 125.000 a year. Gets a credit note of KWD 5.000 in April.
/// - krona: ISK 1,500 a month. April's invoice is written off in May.
Events businessEvents();

/// What a first sync would read of the business today: each object's current state, and no events.
Events businessObjects();

constexpr qint64 businessToday = 75 * day;

} // namespace billhook::test
