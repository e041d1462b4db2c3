#pragma once

#include "fixes/draft.h"

// The plans that a fix can offer.
namespace billhook {

/// What the subject's app sells, in the subscription's currency if there is one.
Choices planChoices(store::Database& db, const Subject& subject);

/// The whole catalog, with any price of that plan that the mirror still lacked.
Catalog catalogWithPlan(Draft& draft, const QString& plan);

QString obstacleOfNoApp(const Subject& subject);
/// Why the subscription cannot change to one of the app's plans. Empty if it can.
QString obstacleToPlan(const Subject& subject);

} // namespace billhook
