#include "base/json.h"
#include "stripe/files/expanded.h"
#include "stripe/files/record_splitter.h"
#include "tests/fuzz/targets.h"

namespace billhook::fuzz {
namespace {

QList<stripe::FileRecord> recordsFrom(const QByteArray& input, qsizetype pieceSize)
{
    const QByteArrayList pieces = piecesOf(input, pieceSize);
    qsizetype given = 0;
    stripe::RecordSplitter splitter([&] { return pieces.value(given++); });
    QList<stripe::FileRecord> records;
    while (const auto record = splitter.next()) {
        records << *record;
        require(records.size() <= input.size(), "each record uses up some of the file");
    }
    return records;
}

bool isSameRecord(const stripe::FileRecord& a, const stripe::FileRecord& b)
{
    return a.line == b.line && a.text == b.text && a.problem == b.problem;
}

} // namespace

/// The input is a file of events.
void fuzzRecords(const QByteArray& input)
{
    const QList<stripe::FileRecord> records = recordsFrom(input, maxJsonBytes);
    require(std::ranges::equal(records, recordsFrom(input, 3), isSameRecord),
            "it does not matter how the bytes are split");

    const qint64 lines = input.count('\n') + 1;
    qint64 line = 1;
    qsizetype at = 0;
    for (const stripe::FileRecord& record : records) {
        require(record.line >= line && record.line <= lines, "lines are in order, and in the file");
        line = record.line;
        if (!record.problem.isEmpty())
            continue;
        at = input.indexOf(record.text, at);
        require(at >= 0 && record.text.startsWith('{'), "good records are separate parts of the file");
        at += record.text.size();
        for (const QJsonObject& object : stripe::expansionsIn(record.json).objects)
            require(object != record.json && object[u"id"].isString(), "what is inside a record has an id");
    }
}

} // namespace billhook::fuzz
