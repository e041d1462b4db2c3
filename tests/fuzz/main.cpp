#include "tests/fuzz/targets.h"

#include <QMap>

namespace billhook::fuzz {
namespace {

using Target = void (*)(const QByteArray&);

Target chosenTarget()
{
    const QMap<QString, Target> targets{{"env", fuzzEnv},
                                        {"events", fuzzEvents},
                                        {"exports", fuzzExports},
                                        {"forms", fuzzForms},
                                        {"framer", fuzzFramer},
                                        {"records", fuzzRecords},
                                        {"signature", fuzzSignature},
                                        {"users_csv", fuzzUsersCsv}};
    const Target target = targets.value(qEnvironmentVariable("BILLHOOK_FUZZ_TARGET"));
    if (!target)
        qFatal("Set BILLHOOK_FUZZ_TARGET to one of: %s", qPrintable(targets.keys().join(", ")));
    return target;
}

} // namespace

void require(bool holds, const char* property)
{
    if (!holds)
        qFatal("This does not hold: %s", property);
}

QByteArrayList piecesOf(const QByteArray& input, qsizetype size)
{
    QByteArrayList pieces;
    for (qsizetype at = 0; at < input.size(); at += size)
        pieces << input.mid(at, size);
    return pieces;
}

} // namespace billhook::fuzz

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size)
{
    static const auto target = billhook::fuzz::chosenTarget();
    target(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
