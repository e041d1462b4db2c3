#pragma once

#include "billing/apps.h"

// An app's settings for checkout and the API, with their defaults.
namespace billhook {

bool looksLikeEmail(const QString& text);

/// As a browser sends it: `https://app.example`. Empty for what is not plainly a web address.
QString originOf(const QString& url);
/// Those it lists, its `base_url`'s, and `shared`, which hold for every app.
QStringList originsOf(const App& app, const QStringList& shared);

/// Where Stripe sends the user back to: `given` if that is on one of `origins` (else an Error), or
/// the app's own `urls` entry. Empty if there is neither.
QString returnUrl(const App& app, const QString& entry, const QString& given, const QStringList& origins);

/// Stripe's name for one of the app's meters. An unknown key is an Error.
QString meterEventName(const App& app, const QString& key);

qint64 mostTrialDays(const App& app);
qint64 stripeCallsPerMinute(const App& app);
qint64 readsPerMinute(const App& app);

} // namespace billhook
