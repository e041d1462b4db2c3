#pragma once

#include <QString>

namespace billhook {

/// The Stripe account that a key belongs to.
struct Account {
    QString id{};
    QString name{};
    bool isSandbox = false; ///< Billhook's offline Stripe, whose clock can be moved.

    QString text() const { return name == id ? id : name + " (" + id + ')'; }
    bool operator==(const Account&) const = default;
};

} // namespace billhook
