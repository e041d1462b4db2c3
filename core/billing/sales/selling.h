#pragma once

#include "billing/apps.h"

// An app's settings for checkout and the API, with their defaults.
namespace billhook {

bool looksLikeEmail(const QString& text);
/// Throws InvalidInput for an id with space around it. Trimming would let one user act as another.
void requireExactUserId(const QString& id);

/// The URL's origin as a browser sends it: `https://app.example`. Empty unless it is a plain HTTP(S) URL.
QString originOf(const QString& url);
/// The app's allowed origins: its `origins`, that of its `base_url`, and `shared`, which apply to every app.
QStringList originsOf(const App& app, const QStringList& shared);

/// Where Stripe sends the user back to: `given`, or else the app's `urls` entry. Empty if there is neither.
/// Throws InvalidInput if `given` is not on one of `origins`.
QString returnUrl(const App& app, const QString& entry, const QString& given, const QStringList& origins);

bool hasMeters(const App& app);
/// Stripe's event name for one of the app's meters. Throws InvalidInput for an unknown key.
QString meterEventName(const App& app, const QString& key);

qint64 mostTrialDays(const App& app);
qint64 stripeCallsPerMinute(const App& app);
qint64 readsPerMinute(const App& app);

} // namespace billhook
