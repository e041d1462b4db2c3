#include "runtime/files/csv_text.h"

#include "base/error.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QStringDecoder>
#include <csv.h>

namespace billhook {
namespace {

/// The header is looked for in this much of the file.
constexpr qsizetype headerSearchBytes = 64 << 10;
constexpr qsizetype bytesPerPiece = 256 << 10;
/// PostgreSQL and Excel allow fewer columns.
constexpr qsizetype mostCells = 20'000;

/// Text that is not valid UTF-8 is what Excel saves on Windows.
QByteArray inUtf8(const QByteArray& bytes)
{
    if (bytes.contains('\0'))
        throw Error(Text::tr("this is not a text file; export the table as CSV"));
    if (bytes.isValidUtf8())
        return bytes;
    QStringDecoder windows("windows-1252");
    QByteArray converted;
    for (qsizetype from = 0; from < bytes.size(); from += bytesPerPiece) {
        const QByteArray piece = bytes.mid(from, bytesPerPiece);
        converted += (windows.isValid() ? QString(windows(piece)) : QString::fromLatin1(piece)).toUtf8();
    }
    return converted;
}

/// Without the spaces, marks and wrappings that spreadsheets and databases put around a value.
QString cleanCell(QString cell)
{
    static const QRegularExpression keptAsText(R"re(\A="(.*)"\z)re");
    // Inside a word, a joiner is part of the spelling, in Persian and in emoji.
    static const QRegularExpression invisible(
        R"((?![\x{200C}\x{200D}])\p{Cf}|(?<![^\x00-\x7F])\p{Cf}|\p{Cf}(?![^\x00-\x7F]))");
    if (std::ranges::any_of(std::as_const(cell), [](QChar c) { return c.category() == QChar::Other_Format; }))
        cell.remove(invisible);
    cell = cell.trimmed();
    if (const QRegularExpressionMatch match = keptAsText.match(cell); match.hasMatch())
        return match.captured(1);
    return cell == u"NULL" || cell == u"null" || cell == u"\\N" ? QString() : cell;
}

struct CsvReading {
    QList<CsvRow> records{};
    CsvRow open{.line = 1};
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

/// Passes on each row that is not blank, and holds only one piece of the file's rows at a time.
void readRecords(const QByteArray& text, char separator, bool isWhole,
                 const std::function<void(const CsvRow&)>& take)
{
    csv_parser parser{};
    csv_init(&parser, CSV_REPALL_NL);
    const auto release = qScopeGuard([&] { csv_free(&parser); });
    csv_set_delim(&parser, static_cast<unsigned char>(separator));
    csv_set_space_func(&parser, [](unsigned char c) { return c == ' ' ? 1 : 0; });
    csv_set_blk_size(&parser, bytesPerPiece);

    CsvReading reading;
    for (qsizetype from = 0; from < text.size(); from += bytesPerPiece) {
        const QByteArray piece = text.mid(from, bytesPerPiece);
        csv_parse(&parser, piece.constData(), static_cast<size_t>(piece.size()), onCsvCell, onCsvRowEnd,
                  &reading);
        std::ranges::for_each(std::as_const(reading.records), take);
        reading.records.clear();
        if (reading.open.cells.size() > mostCells && isWhole)
            throw Error(Text::tr("line %1 has more than %2 cells").arg(reading.open.line).arg(mostCells));
    }
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    if (csv_fini(&parser, onCsvCell, onCsvRowEnd, &reading) != 0 && isWhole)
        throw Error(Text::tr("the quote that opens on line %1 never closes").arg(reading.open.line));
    std::ranges::for_each(std::as_const(reading.records), take);
}

} // namespace

CsvText::CsvText(const QByteArray& bytes) : m_text(inUtf8(bytes)) {}

CsvHeader CsvText::findHeader(const CountKeys& countKeys) const
{
    constexpr int enoughKeys = 2;
    constexpr qsizetype mostRowsAbove = 100;
    constexpr qsizetype rowsInSample = 20;
    CsvHeader best;
    std::pair<int, qsizetype> bestFit{-1, 0};
    for (const char separator : {',', ';', '\t', '|'}) {
        QList<CsvRow> rows;
        readRecords(m_text.left(headerSearchBytes), separator, false,
                    [&](const CsvRow& row) { rows << row; });
        for (qsizetype i = 0; i < std::min(rows.size(), mostRowsAbove); ++i) {
            const std::pair fit(std::min(countKeys(rows[i].cells), enoughKeys), rows[i].cells.size());
            if (fit > bestFit) {
                best = {rows[i].cells, separator, i, rows.mid(i + 1, rowsInSample)};
                bestFit = fit;
            }
            if (fit.first == enoughKeys)
                break;
        }
    }
    return best;
}

void CsvText::readRows(const CsvHeader& header, const std::function<void(const CsvRow&)>& take) const
{
    // Exports that were joined repeat their header, and psql ends with a count.
    static const QRegularExpression count(R"(\A\(\d+ rows?\)\z)");
    qsizetype place = 0;
    readRecords(m_text, header.separator, true, [&](const CsvRow& row) {
        if (place++ > header.rowsAbove && row.cells != header.names && !row.cells.first().contains(count))
            take(row);
    });
}

QString misalignmentOf(const CsvRow& row, const CsvHeader& header)
{
    if (row.cells.mid(header.names.size()).join(QString()).isEmpty())
        return {};
    return Text::tr("it has %1 cells, and the header has %2; a separator in a value needs quotes")
        .arg(row.cells.size())
        .arg(header.names.size());
}

bool isRoundedNumber(const QString& cell)
{
    static const QRegularExpression rounded(R"(\A\d[.,]\d+E\+\d+\z)");
    return cell.contains(rounded);
}

} // namespace billhook
