#include "tests/finance/figures.h"

namespace billhook::test {

QJsonObject reportOf(const Scratch& scratch, const QString& name, qint64 at, const QStringList& more)
{
    return outputOf(scratch.workspace().folder(), QStringList{"report", name, "--at", iso(at)} + more)
        .object();
}

QStringList columnsOf(const QJsonValue& rows, const QStringList& keys)
{
    QStringList all;
    for (const QJsonValue row : rows.toArray()) {
        QStringList cells;
        for (const QString& key : keys) {
            const QJsonValue cell =
                key.contains('.') ? row[key.section('.', 0, 0)][key.section('.', 1)] : row[key];
            cells << (cell.isNull() ? "null" : cell.toVariant().toString());
        }
        all << cells.join(' ');
    }
    return sorted(all);
}

QStringList sorted(QStringList texts)
{
    texts.sort();
    return texts;
}

QString rowOf(const QString& labels, const QList<qint64>& numbers)
{
    QStringList cells{labels};
    for (const qint64 number : numbers)
        cells << QString::number(number);
    return cells.join(' ');
}

} // namespace billhook::test
