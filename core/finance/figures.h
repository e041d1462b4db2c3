#pragma once

#include "base/instant.h"
#include "base/money.h"

#include <QJsonValue>
#include <QTimeZone>

#include <functional>
#include <variant>

namespace billhook::finance {

// What every report is made of. The console, the command line, the spreadsheets and the PDF all show these.

/// One of the rows that add up to a figure.
struct FigureSource {
    QString id{};
    QString customerId{};
    MaybeInstant at{};
    std::optional<Money> amount{};
    QString what{};
};
using FigureSources = QList<FigureSource>;

struct Label {
    QString id{}; ///< For scripts.
    QString text{};
};

struct Percent {
    qint64 hundredths = 0;
};

struct Figure {
    std::variant<std::monostate, Label, Money, qint64, Percent, Instant> value{};
    /// Returns the figure's source rows, on any thread. Null if the figure has no sources.
    std::function<FigureSources()> behind{};

    QString text(const QTimeZone& zone) const;
    QJsonValue json() const;
    bool isNumber() const { return value.index() >= 2 && value.index() <= 4; }
};

Figure labelled(const QString& id, const QString& text);
Figure currencyLabel(const QString& currency);
/// Throws an Error if the sum does not fit in 64 bits.
Figure sumOf(const FigureSources& rows, const QString& currency);
Figure countOf(const FigureSources& rows);
/// Rounded to a hundredth of a percent, and empty if `whole` is zero.
Figure shareOf(qint64 part, qint64 whole, const FigureSources& rows);
qint64 amountIn(const Figure& figure);

struct Field {
    QString key{}; ///< The JSON key. A dot makes a nested object.
    QString title{};
};

struct Table {
    QString key{};
    QString title{};
    QList<Field> fields{};
    QList<QList<Figure>> rows{};
    QStringList objectIds{};    ///< What each row is about, where that is one object.
    bool hideWhenEmpty = false; ///< Hides the table when it has no rows.

    bool isWorthShowing() const { return !hideWhenEmpty || !rows.isEmpty(); }
    bool isNumberColumn(qsizetype column) const;
};

/// A chart of amounts in one currency.
struct Chart {
    enum class Kind { Line, Bars, Stacked };
    struct Series {
        QString name{};
        QList<Figure> figures{};
    };

    Kind kind = Kind::Bars;
    QString title{};
    QString currency{};
    QStringList labels{};
    QList<Series> series{};
};

/// Charts the rows in the table's first currency, each labelled by its `labelKey` field. With no `labelKey`,
/// it charts the fields of a single row.
Chart chartOf(const Table& table, Chart::Kind kind, const QString& labelKey, const QStringList& keys);

} // namespace billhook::finance
