#pragma once

#include "store/database.h"

// A link names one object, so that a colleague can open it. It has no room for anything else.
namespace billhook {

/// `billhook://live/acct_123/cus_456`
struct Link {
    Mode mode = Mode::Test;
    QString accountId{}; ///< Left out by a workspace that was never connected to Stripe.
    QString id{};

    QString text() const;
    bool operator==(const Link&) const = default;
};

/// Whether the text is meant as a link, be it well formed or not.
bool looksLikeLink(const QString& text);
/// Throws InvalidInput for anything but the form that Link::text() writes.
Link parseLink(const QString& text);

QString linkTo(store::Database& db, const QString& id);
/// The id that the link names. Throws an Error if the link is malformed, is for another account or mode, or
/// names something that the workspace lacks.
QString resolveLink(store::Database& db, const QString& text);

} // namespace billhook
