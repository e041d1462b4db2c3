#include "app/cli/terminal.h"

#include "base/error.h"
#include "runtime/files/text_file.h"

#include <QDeadlineTimer>
#include <QJsonArray>
#include <QJsonObject>

#include <cwchar>
#include <unistd.h>

namespace billhook::cli {
namespace {

void write(FILE* stream, const QByteArray& bytes)
{
    std::fwrite(bytes.data(), 1, bytes.size(), stream);
}

QString harmless(QString text)
{
    std::ranges::replace_if(
        text, [](QChar c) { return c.category() == QChar::Other_Control; }, u' ');
    return text;
}

/// In terminal cells: many Asian letters take two, and an accent takes none.
qsizetype widthOf(const QString& text)
{
    qsizetype width = 0;
    for (const uint character : text.toUcs4()) {
        const int cells = wcwidth(static_cast<wchar_t>(character));
        width += cells < 0 ? 1 : cells;
    }
    return width;
}

void printAligned(const QList<QStringList>& rows, const QList<bool>& alignRight)
{
    QList<qsizetype> widths(alignRight.size());
    for (const QStringList& row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], widthOf(row[i]));
    }
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i) {
            // One very long cell in the last column must not pad every other line to its width.
            const bool endsLine = i == row.size() - 1 && !alignRight[i];
            const QString padding(endsLine ? 0 : widths[i] - widthOf(row[i]), ' ');
            line += (alignRight[i] ? padding + row[i] : row[i] + padding) + "  ";
        }
        while (line.endsWith(' '))
            line.chop(1);
        printLine(line);
    }
}

class Bar {
public:
    explicit Bar(QString label) : m_label(std::move(label)) {}
    ~Bar() { write(stderr, m_drawn ? "\r\033[K" : ""); }
    Q_DISABLE_COPY_MOVE(Bar)

    void draw(qint64 done, qint64 total)
    {
        if (!m_next.hasExpired())
            return;
        constexpr qint64 cells = 30;
        const qint64 percent = total > 0 ? std::min<qint64>(done * 100 / total, 100) : 0;
        const QString bar = QString(percent * cells / 100, '#').leftJustified(cells, '.');
        const QString gauge =
            total > 0 ? QString("[%1] %2%").arg(bar).arg(percent) : QLocale().toString(done);
        write(stderr, ("\r\033[K" + m_label + ' ' + gauge).toUtf8());
        m_drawn = true;
        m_next.setRemainingTime(100);
    }

private:
    QString m_label;
    QDeadlineTimer m_next{400};
    bool m_drawn = false;
};

} // namespace

void printLine(const QString& line)
{
    write(stdout, harmless(line).toUtf8() + '\n');
}

void printNotice(const QString& line)
{
    std::fflush(stdout);
    write(stderr, harmless(line).toUtf8() + '\n');
}

void printJson(const QJsonValue& value)
{
    write(stdout,
          (value.isArray() ? QJsonDocument(value.toArray()) : QJsonDocument(value.toObject())).toJson());
}

void printTable(QList<QStringList> rows)
{
    QList<bool> alignRight;
    for (QString& heading : rows.first()) {
        alignRight << heading.endsWith('>');
        heading = heading.remove('>').toUpper();
    }
    for (QStringList& row : rows)
        std::ranges::replace(row, QString(), QString("-"));
    printAligned(rows, alignRight);
}

void printFacts(const QList<std::pair<QString, QString>>& facts)
{
    QList<QStringList> rows;
    for (const auto& [label, value] : facts) {
        if (!value.isEmpty())
            rows << QStringList{"  " + label, value};
    }
    printAligned(rows, {false, false});
}

QString plainText(const QJsonValue& value)
{
    if (value.isArray() || value.isObject())
        return QJsonDocument::fromVariant(value.toVariant()).toJson(QJsonDocument::Compact);
    return value.toVariant().toString();
}

QString firstLineOfInput()
{
    return QString::fromUtf8(TextFile("-").readAll(1 << 20)).section('\n', 0, 0);
}

void finishOutput()
{
    if (std::fflush(stdout) != 0 || std::ferror(stdout))
        throw Error(Text::tr("Cannot write the output: %1").arg(qt_error_string(errno)));
}

Progress progressBar(const QString& label)
{
    if (!isatty(STDERR_FILENO))
        return noProgress;
    return [bar = std::make_shared<Bar>(label)](qint64 done, qint64 total) {
        bar->draw(done, total);
        return true;
    };
}

} // namespace billhook::cli
