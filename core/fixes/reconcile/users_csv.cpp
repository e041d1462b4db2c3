#include "fixes/reconcile/users_csv.h"

#include "base/error.h"
#include "runtime/files/text_file.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <csv.h>

namespace billhook {
namespace {

/// The header is looked for in this much of the file.
constexpr qsizetype headerSearchBytes = 64 << 10;

struct CsvRecord {
    QStringList cells{};
    qint64 line = 0;
};

/// Text that is not valid UTF-8 is what Excel saves on Windows.
QByteArray inUtf8(const QByteArray& bytes)
{
    QStringDecoder utf8(QStringConverter::Utf8);
    const QString text = utf8(bytes);
    if (text.contains(QChar::Null))
        throw Error(Text::tr("this is not a text file; export the table as CSV"));
    if (!utf8.hasError())
        return bytes;
    QStringDecoder windows("windows-1252");
    return (windows.isValid() ? QString(windows(bytes)) : QString::fromLatin1(bytes)).toUtf8();
}

/// Without the spaces, marks and wrappings that spreadsheets and databases put around a value.
QString cleanCell(QString cell)
{
    static const QRegularExpression keptAsText(R"re(\A="(.*)"\z)re");
    cell = cell.removeIf([](QChar c) { return c.category() == QChar::Other_Format; }).trimmed();
    if (const QRegularExpressionMatch match = keptAsText.match(cell); match.hasMatch())
        return match.captured(1);
    return cell == u"NULL" || cell == u"null" || cell == u"\\N" ? QString() : cell;
}

struct CsvReading {
    QList<CsvRecord> records{};
    CsvRecord open{.line = 1};
    qint64 line = 1;
    int lastEnd = 0;
};

void onCsvCell(void* text, size_t size, void* state)
{
    auto& reading = *static_cast<CsvReading*>(state);
    const QString cell = QString::fromUtf8(static_cast<const char*>(text), static_cast<qsizetype>(size));
    reading.line += cell.count('\n');
    reading.open.cells << cleanCell(cell);
    reading.lastEnd = 0;
}

void onCsvRowEnd(int end, void* state)
{
    auto& reading = *static_cast<CsvReading*>(state);
    if (std::exchange(reading.lastEnd, end) != '\r' || end != '\n')
        ++reading.line;
    if (!reading.open.cells.join(QString()).isEmpty())
        reading.records << reading.open;
    reading.open = {.line = reading.line};
}

/// Without the blank rows.
QList<CsvRecord> recordsIn(const QByteArray& text, char separator, bool isWhole)
{
    csv_parser parser{};
    csv_init(&parser, CSV_REPALL_NL);
    const auto release = qScopeGuard([&] { csv_free(&parser); });
    csv_set_delim(&parser, static_cast<unsigned char>(separator));
    csv_set_space_func(&parser, [](unsigned char c) { return c == ' ' ? 1 : 0; });

    CsvReading reading;
    csv_parse(&parser, text.constData(), static_cast<size_t>(text.size()), onCsvCell, onCsvRowEnd, &reading);
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    if (csv_fini(&parser, onCsvCell, onCsvRowEnd, &reading) != 0 && isWhole)
        throw Error(Text::tr("the quote that opens on line %1 never closes").arg(reading.open.line));
    return reading.records;
}

struct CsvHeader {
    char separator = ',';
    qsizetype place = 0;
    std::pair<int, qsizetype> fit{-1, 0};
};

/// The first row that names the id and the tier. Failing that, the likeliest, for the error to quote.
CsvHeader findHeader(const QByteArray& text, const ColumnMap& byHand)
{
    CsvHeader best;
    for (const char separator : {',', ';', '\t', '|'}) {
        const QList<CsvRecord> records = recordsIn(text.left(headerSearchBytes), separator, false);
        for (qsizetype i = 0; i < std::min<qsizetype>(records.size(), 100); ++i) {
            const std::pair fit(keyColumnsIn(records[i].cells, byHand), records[i].cells.size());
            if (fit > best.fit)
                best = {separator, i, fit};
            if (fit.first == 2)
                break;
        }
    }
    return best;
}

/// Why the row cannot be trusted, or nothing.
QString flawIn(const QStringList& cells, const QStringList& header, const ColumnMap& columns)
{
    static const QRegularExpression rounded(R"(\A\d[.,]\d+E\+\d+\z)");
    const QString id = cells.value(header.indexOf(columns[UserField::Id]));
    if (!cells.mid(header.size()).join(QString()).isEmpty())
        return Text::tr("it has %1 cells, and the header has %2; a separator in a value needs quotes")
            .arg(cells.size())
            .arg(header.size());
    if (id.isEmpty())
        return Text::tr("it has no user id");
    if (rounded.match(id).hasMatch())
        return Text::tr("a spreadsheet has rounded the user id to %1; export it as text").arg(id);
    return cells.size() <= header.indexOf(columns[UserField::Tier]) ? Text::tr("it ends before its tier")
                                                                    : QString();
}

UsersCsv usersIn(const QByteArray& text, const ColumnMap& byHand, const QString& path)
{
    const CsvHeader found = findHeader(text, byHand);
    const QList<CsvRecord> records = recordsIn(text, found.separator, true);
    if (records.isEmpty())
        throw Error(Text::tr("this file is empty"));
    const QStringList header = records.at(found.place).cells;

    UsersCsv csv{mapColumns(header, byHand)};
    for (const CsvRecord& record : records.mid(found.place + 1)) {
        // Exports that were joined repeat their header, and psql ends with a count.
        static const QRegularExpression count(R"(\A\(\d+ rows?\)\z)");
        if (record.cells == header || count.match(record.cells.first()).hasMatch())
            continue;
        if (const QString flaw = flawIn(record.cells, header, csv.columns); !flaw.isEmpty()) {
            csv.problems << QString("%1:%2: %3").arg(path, QString::number(record.line), flaw);
            continue;
        }
        UserRow& row = csv.rows.emplace_back();
        for (auto column = csv.columns.cbegin(); column != csv.columns.cend(); ++column)
            row[column.key()] = record.cells.value(header.indexOf(*column));
    }
    return csv;
}

} // namespace

UsersCsv readUsersCsv(const QString& path, const ColumnMap& byHand)
{
    try {
        return usersIn(inUtf8(TextFile(path).readAll(largestUsersFile)), byHand, path);
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
}

} // namespace billhook
