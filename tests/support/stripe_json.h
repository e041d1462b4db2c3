#pragma once

#include <QJsonArray>
#include <QJsonObject>

// Stripe's objects as Stripe writes them. None of the product's readers is used here.
namespace billhook::test {

/// Before and after API version 2025-03-31 moved periods, subscriptions and prices.
enum class Shape { Current, Legacy };

/// 2026-03-01T00:00:00Z. The times of a story count seconds from here.
constexpr qint64 start = 1'772'323'200;
constexpr qint64 hour = 3600;
constexpr qint64 day = 24 * hour;
constexpr qint64 month = 30 * day;

struct Line {
    QString price{};
    std::optional<qint64> quantity = 1;
    QJsonObject priceFields{}; ///< What differs from priceJson().
    QJsonObject lineFields{};  ///< What differs on an invoice's line.
    bool isProration = false;
};

/// A subscription or an invoice, as it stands.
struct Billed {
    QString id{};
    QList<Line> lines{};
    qint64 periodStart = 0;
    QString subscriptionId{};
    QJsonObject fields{}; ///< The fields that are the same in both shapes.
};

QJsonObject merged(QJsonObject base, const QJsonObject& over);
QByteArray encoded(const QJsonObject& json);
QJsonArray exampleCatalog();

QJsonObject productJson(const QJsonObject& entry);
/// An id outside the example catalog is a $15 monthly price.
QJsonObject priceJson(const QString& id);
QJsonObject subscriptionJson(const Billed& subscription, Shape shape);
QJsonObject invoiceJson(const Billed& invoice, Shape shape);
/// Stripe's `previous_attributes`: the old values of the keys that changed, with arrays whole.
QJsonObject previousAttributes(const QJsonObject& before, const QJsonObject& after);

} // namespace billhook::test
