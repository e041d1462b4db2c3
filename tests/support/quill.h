#pragma once

#include "tests/support/scratch.h"

// An app beside the examples, with what those lack: seats, a lookup key, a lifetime plan and its own user
// key.
namespace billhook::test::quill {

/// $10 a month for each seat.
Line basic(qint64 quantity = 1);
/// $40 a month for each seat. The app lists it by its lookup key.
Line pro(qint64 quantity = 1);
/// $400 a year, for the pro tier.
Line yearly();
/// $300 once, for the pro tier.
Line lifetime();
/// $20 once, for 500 credits.
Line topUp();

QJsonObject priceOf(const Line& line);
/// It allows three days of grace, and knows its users by `referenceId`, or else by `user_id`.
QJsonObject app();
/// Adds the app and its prices to the workspace.
void addTo(Scratch& scratch, const QJsonObject& changes = {});

} // namespace billhook::test::quill
