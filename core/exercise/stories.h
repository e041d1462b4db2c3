#pragma once

#include "exercise/runner.h"

// Every fix must be in a story. One that is in none is reported as not run, which fails the exercise.
namespace billhook::exercise {

/// What happens to one customer. Stories share nothing but the catalog.
struct Story {
    QString name{}; ///< Scripts rely on it.
    void (*play)(Runner&, TestCustomer&) = nullptr;
    bool hasApp = true;
};

QList<Story> stripeStories();
/// The fixes of a customer's details, discounts, dates and single invoices.
QList<Story> supportStories();
Story migrationStory();
/// The fixes that change only the workspace. They use up the coupon, so they come last.
QList<Story> localStories();

} // namespace billhook::exercise
