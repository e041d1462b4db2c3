#include "workbench/shell_words.h"

#include <QRegularExpression>

namespace billhook::workbench {

QString shellWord(const QString& text)
{
    static const QRegularExpression plain(R"(\A[A-Za-z0-9_./:,@%+-]+\z)");
    return text.contains(plain) ? text : '\'' + QString(text).replace('\'', R"('\'')") + '\'';
}

QString printCommand(const QByteArray& bytes)
{
    QString escaped;
    for (const char byte : bytes) {
        if (byte == '\n')
            escaped += "\\n";
        else if (byte >= ' ' && byte <= '~' && byte != '\\')
            escaped += byte;
        else
            escaped += "\\0" + QString::number(static_cast<uchar>(byte), 8).rightJustified(3, '0');
    }
    return "printf %b " + shellWord(escaped);
}

} // namespace billhook::workbench
