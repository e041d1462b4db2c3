#include "tests/support/cli_process.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QFileInfo>

namespace billhook::test {

/// The script that is installed, in bash, asking the built command line.
class CompletionTest : public QObject {
    Q_OBJECT

private slots:
    void offersWhatMayComeNext_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("offered");
        QTest::newRow("a command") << "re"
                                   << "rebuild reconcile reply report resend restore review";
        QTest::newRow("in a group") << "key "
                                    << "export import";
        QTest::newRow("after an option's value") << "--workspace key --json apps r"
                                                 << "rotate-secret";
        QTest::newRow("its own and common options") << "sync --"
                                                    << "--full --help --json --read-only --workspace";
        QTest::newRow("a choice") << "list c"
                                  << "customers";
        QTest::newRow("a choice that is made") << "list customers c"
                                               << "";
        QTest::newRow("a file") << "import re"
                                << "";
        QTest::newRow("a folder") << "--workspace re"
                                  << "";
    }

    void offersWhatMayComeNext()
    {
        QFETCH(QString, typed);
        QFETCH(QString, offered);
        const QString script = R"(PATH=$1:$PATH; source "$2"; COMP_WORDS=("${@:3}"); COMP_CWORD=$(($# - 3))
                                  _billhook_cli billhook-cli "${COMP_WORDS[-1]}"; echo "${COMPREPLY[@]}")";
        const QStringList bash{"-c",
                               script,
                               "-",
                               QFileInfo(cliPath()).path(),
                               sourcePath("packaging/completion/billhook-cli"),
                               "billhook-cli"};
        QStringList words = outputOfProgram("bash", bash + typed.split(' ')).trimmed().split(' ');
        words.sort();
        QCOMPARE(words.join(' '), offered);
    }
};

const bool completionAdded = addToSuite<CompletionTest>("completion");

} // namespace billhook::test

#include "completion_test.moc"
