<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>QAbstractFileIconProvider</name>
    <message>
        <source>Drive</source>
        <translation>Laufwerk</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
</context>
<context>
    <name>QAbstractSpinBox</name>
    <message>
        <source>&amp;Select All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Step up</source>
        <translation>&amp;Erhöhen</translation>
    </message>
    <message>
        <source>Step &amp;down</source>
        <translation>&amp;Verringern</translation>
    </message>
</context>
<context>
    <name>QCommandLineParser</name>
    <message>
        <source>Arguments:</source>
        <translation>Argumente:</translation>
    </message>
    <message>
        <source>Displays help including Qt specific options.</source>
        <translation>Zeigt die Hilfe samt Qt-spezifischen Optionen an.</translation>
    </message>
    <message>
        <source>Displays help on commandline options.</source>
        <translation>Zeigt die Hilfe zu den Befehlszeilenoptionen an.</translation>
    </message>
    <message>
        <source>Displays version information.</source>
        <translation>Zeigt Versionsinformationen an.</translation>
    </message>
    <message>
        <source>Missing value after &apos;%1&apos;.</source>
        <translation>Nach „%1“ fehlt ein Wert.</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>Unexpected value after &apos;%1&apos;.</source>
        <translation>Unerwarteter Wert nach „%1“.</translation>
    </message>
    <message>
        <source>Unknown option &apos;%1&apos;.</source>
        <translation>Unbekannte Option „%1“.</translation>
    </message>
    <message>
        <source>Unknown options: %1.</source>
        <translation>Unbekannte Optionen: %1.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Aufruf: %1</translation>
    </message>
    <message>
        <source>[options]</source>
        <translation>[Optionen]</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>%1
Directory not found.
Please verify the correct directory name was given.</source>
        <translation>%1
Ordner nicht gefunden.
Bitte prüfen Sie den Ordnernamen.</translation>
    </message>
    <message>
        <source>%1
File not found.
Please verify the correct file name was given.</source>
        <translation>%1
Datei nicht gefunden.
Bitte prüfen Sie den Dateinamen.</translation>
    </message>
    <message>
        <source>%1 already exists.
Do you want to replace it?</source>
        <translation>%1 existiert bereits.
Möchten Sie die Datei ersetzen?</translation>
    </message>
    <message>
        <source>&amp;Choose</source>
        <translation>&amp;Auswählen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>&amp;New Folder</source>
        <translation>&amp;Neuer Ordner</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>Ö&amp;ffnen</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is write protected.
Do you want to delete it anyway?</source>
        <translation>„%1“ ist schreibgeschützt.
Trotzdem löschen?</translation>
    </message>
    <message>
        <source>All Files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Are you sure you want to delete &apos;%1&apos;?</source>
        <translation>Möchten Sie „%1“ wirklich löschen?</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Change to detail view mode</source>
        <translation>Zur Detailansicht wechseln</translation>
    </message>
    <message>
        <source>Change to list view mode</source>
        <translation>Zur Listenansicht wechseln</translation>
    </message>
    <message>
        <source>Could not delete directory.</source>
        <translation>Der Ordner konnte nicht gelöscht werden.</translation>
    </message>
    <message>
        <source>Create New Folder</source>
        <translation>Neuen Ordner erstellen</translation>
    </message>
    <message>
        <source>Create a New Folder</source>
        <translation>Einen neuen Ordner erstellen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Detail View</source>
        <translation>Detailansicht</translation>
    </message>
    <message>
        <source>Directories</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Directory:</source>
        <translation>Ordner:</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>Datei&amp;name:</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Files of type:</source>
        <translation>Dateityp:</translation>
    </message>
    <message>
        <source>Find Directory</source>
        <translation>Ordner suchen</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Zurückgehen</translation>
    </message>
    <message>
        <source>Go forward</source>
        <translation>Vorwärtsgehen</translation>
    </message>
    <message>
        <source>Go to the parent directory</source>
        <translation>Zum übergeordneten Ordner wechseln</translation>
    </message>
    <message>
        <source>List View</source>
        <translation>Listenansicht</translation>
    </message>
    <message>
        <source>List of places and bookmarks</source>
        <translation>Liste der Orte und Lesezeichen</translation>
    </message>
    <message>
        <source>Look in:</source>
        <translation>Suchen in:</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>Neuer Ordner</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Parent Directory</source>
        <translation>Übergeordneter Ordner</translation>
    </message>
    <message>
        <source>Recent Places</source>
        <translation>Zuletzt besucht</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Show </source>
        <translation>Anzeigen: </translation>
    </message>
    <message>
        <source>Show &amp;hidden files</source>
        <translation>&amp;Versteckte Dateien anzeigen</translation>
    </message>
    <message>
        <source>Sidebar</source>
        <translation>Seitenleiste</translation>
    </message>
</context>
<context>
    <name>QFileSystemModel</name>
    <message>
        <source>Computer</source>
        <translation>Computer</translation>
    </message>
    <message>
        <source>Date Modified</source>
        <translation>Änderungsdatum</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
</context>
<context>
    <name>QGnomeTheme</name>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;OK</source>
        <translation>&amp;OK</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
</context>
<context>
    <name>QLineEdit</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Ein&amp;fügen</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Alles auswählen</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>&amp;No</source>
        <translation>&amp;Nein</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>&amp;Ja</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
</context>
<context>
    <name>QScrollBar</name>
    <message>
        <source>Bottom</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Left edge</source>
        <translation>Linker Rand</translation>
    </message>
    <message>
        <source>Page down</source>
        <translation>Eine Seite nach unten</translation>
    </message>
    <message>
        <source>Page left</source>
        <translation>Eine Seite nach links</translation>
    </message>
    <message>
        <source>Page right</source>
        <translation>Eine Seite nach rechts</translation>
    </message>
    <message>
        <source>Page up</source>
        <translation>Eine Seite nach oben</translation>
    </message>
    <message>
        <source>Right edge</source>
        <translation>Rechter Rand</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Nach unten scrollen</translation>
    </message>
    <message>
        <source>Scroll here</source>
        <translation>Hierher scrollen</translation>
    </message>
    <message>
        <source>Scroll left</source>
        <translation>Nach links scrollen</translation>
    </message>
    <message>
        <source>Scroll right</source>
        <translation>Nach rechts scrollen</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Nach oben scrollen</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Anfang</translation>
    </message>
</context>
<context>
    <name>QWidgetTextControl</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Ein&amp;fügen</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>Copy &amp;Link Location</source>
        <translation>&amp;Linkadresse kopieren</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Alles auswählen</translation>
    </message>
</context>
<context>
    <name>Scenario</name>
    <message>
        <source>Sign-up</source>
        <translation>Anmeldung</translation>
    </message>
    <message>
        <source>A new user pays at Checkout.</source>
        <translation>Ein neuer Nutzer zahlt im Checkout.</translation>
    </message>
    <message>
        <source>Founder sign-up</source>
        <translation>Anmeldung als Gründer</translation>
    </message>
    <message>
        <source>A new user pays the founder price, which gives the same tier.</source>
        <translation>Ein neuer Nutzer zahlt den Gründerpreis, der dieselbe Stufe gibt.</translation>
    </message>
    <message>
        <source>Trial to paid</source>
        <translation>Testphase, dann Zahlung</translation>
    </message>
    <message>
        <source>A trial with a card ends, and the first payment works.</source>
        <translation>Eine Testphase mit Karte endet, und die erste Zahlung gelingt.</translation>
    </message>
    <message>
        <source>Trial to pause</source>
        <translation>Testphase, dann Pause</translation>
    </message>
    <message>
        <source>A trial with no card ends, and the subscription is paused.</source>
        <translation>Eine Testphase ohne Karte endet, und das Abo wird pausiert.</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>Upgrade</translation>
    </message>
    <message>
        <source>A user moves to a higher tier at once, and pays the difference.</source>
        <translation>Ein Nutzer wechselt sofort in eine höhere Stufe und zahlt die Differenz.</translation>
    </message>
    <message>
        <source>Downgrade at period end</source>
        <translation>Downgrade zum Ende des Zeitraums</translation>
    </message>
    <message>
        <source>A user moves to a lower tier, and keeps the higher one for the time that is paid.</source>
        <translation>Ein Nutzer wechselt in eine niedrigere Stufe und behält die höhere für die bezahlte Zeit.</translation>
    </message>
    <message>
        <source>Cancel and undo</source>
        <translation>Kündigen und zurücknehmen</translation>
    </message>
    <message>
        <source>A user cancels at the end of the period, thinks again, and is renewed.</source>
        <translation>Ein Nutzer kündigt zum Ende des Zeitraums, überlegt es sich anders, und das Abo wird verlängert.</translation>
    </message>
    <message>
        <source>Failed renewal, then recovery</source>
        <translation>Verlängerung scheitert, dann Nachzahlung</translation>
    </message>
    <message>
        <source>The card fails at renewal, and a new one pays a day later.</source>
        <translation>Die Karte wird bei der Verlängerung abgelehnt, und eine neue zahlt einen Tag später.</translation>
    </message>
    <message>
        <source>Failed renewal to cancellation</source>
        <translation>Verlängerung scheitert, dann Kündigung</translation>
    </message>
    <message>
        <source>The card fails at renewal and at every retry, so the subscription ends.</source>
        <translation>Die Karte wird bei der Verlängerung und jedem weiteren Versuch abgelehnt, daher endet das Abo.</translation>
    </message>
    <message>
        <source>Resubscribe before the old subscription ends</source>
        <translation>Neues Abo vor dem Ende des alten</translation>
    </message>
    <message>
        <source>A user cancels and subscribes anew. The end of the old subscription must not end their access.</source>
        <translation>Ein Nutzer kündigt und abonniert neu. Das Ende des alten Abos darf seinen Zugang nicht beenden.</translation>
    </message>
    <message>
        <source>Unknown price</source>
        <translation>Unbekannter Preis</translation>
    </message>
    <message>
        <source>Someone moves the user to a price that the app has never heard of. The tier must stay.</source>
        <translation>Jemand stellt den Nutzer auf einen Preis um, den die App nicht kennt. Die Stufe muss bleiben.</translation>
    </message>
    <message>
        <source>Delayed bank payment</source>
        <translation>Verzögerte Bankzahlung</translation>
    </message>
    <message>
        <source>Checkout completes unpaid, and the money comes three days later.</source>
        <translation>Der Checkout wird unbezahlt abgeschlossen, und das Geld kommt drei Tage später.</translation>
    </message>
    <message>
        <source>Refund</source>
        <translation>Rückerstattung</translation>
    </message>
    <message>
        <source>A refund alone ends nothing. The cancellation that follows does.</source>
        <translation>Eine Rückerstattung allein beendet nichts. Die folgende Kündigung schon.</translation>
    </message>
    <message>
        <source>Deleted customer</source>
        <translation>Gelöschter Kunde</translation>
    </message>
    <message>
        <source>Someone deletes the customer, which ends the subscription.</source>
        <translation>Jemand löscht den Kunden, womit das Abo endet.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>Add --help to see how it is used.</source>
        <translation>Mit --help sehen Sie die Verwendung.</translation>
    </message>
    <message>
        <source>The workspace; else BILLHOOK_WORKSPACE, else your data folder</source>
        <translation>Der Arbeitsbereich; sonst BILLHOOK_WORKSPACE, sonst Ihr Datenordner</translation>
    </message>
    <message>
        <source>Refuse anything that would change the workspace</source>
        <translation>Alles ablehnen, was den Arbeitsbereich ändern würde</translation>
    </message>
    <message>
        <source>Print one JSON value; works with every command</source>
        <translation>Einen JSON-Wert ausgeben; geht bei jedem Befehl</translation>
    </message>
    <message>
        <source>Mirrors a Stripe account, and works out each user&apos;s access.</source>
        <translation>Spiegelt ein Stripe-Konto und ermittelt den Zugang jedes Nutzers.</translation>
    </message>
    <message>
        <source>Give either --app and --user, or --customer.</source>
        <translation>Geben Sie entweder --app und --user oder --customer an.</translation>
    </message>
    <message>
        <source>App</source>
        <translation>App</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Nutzer</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>%1, founder</source>
        <translation>%1, Gründer</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Funktionen</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Say what a user may use, and why</source>
        <translation>Zeigen, was ein Nutzer verwenden darf und warum</translation>
    </message>
    <message>
        <source>The app</source>
        <translation>Die App</translation>
    </message>
    <message>
        <source>The app&apos;s own id for the user</source>
        <translation>Die ID des Nutzers in der App</translation>
    </message>
    <message>
        <source>A Stripe customer, instead of a user</source>
        <translation>Ein Stripe-Kunde statt eines Nutzers</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>Deaktiviert</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Grace</source>
        <translation>Kulanz</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n Tag</numerusform>
            <numerusform>%n Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>While Stripe retries</source>
        <translation>Solange Stripe es erneut versucht</translation>
    </message>
    <message>
        <source>Founder codes</source>
        <translation>Gründercodes</translation>
    </message>
    <message>
        <source>Valid through</source>
        <translation>Gültig bis</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Tarif</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Founder price</source>
        <translation>Gründerpreis</translation>
    </message>
    <message>
        <source>No longer sold</source>
        <translation>Nicht mehr im Verkauf</translation>
    </message>
    <message>
        <source>Spots</source>
        <translation>Plätze</translation>
    </message>
    <message>
        <source>Store the apps, tiers and plans in a file</source>
        <translation>Apps, Stufen und Tarife aus einer Datei speichern</translation>
    </message>
    <message>
        <source>An apps file, or - for standard input</source>
        <translation>Eine Apps-Datei oder - für die Standardeingabe</translation>
    </message>
    <message>
        <source>Also remove the apps that the file does not mention</source>
        <translation>Auch die Apps entfernen, die die Datei nicht nennt</translation>
    </message>
    <message>
        <source>Print the apps; with --json, as an apps file</source>
        <translation>Die Apps ausgeben; mit --json als Apps-Datei</translation>
    </message>
    <message>
        <source>Backed up to %1. Restoring it needs the workspace&apos;s key.</source>
        <translation>In %1 gesichert. Zum Wiederherstellen ist der Schlüssel des Arbeitsbereichs nötig.</translation>
    </message>
    <message>
        <source>Backed up to %1.</source>
        <translation>In %1 gesichert.</translation>
    </message>
    <message>
        <source>The backup is encrypted, and its key is not on this computer. Add --key-stdin and give the recovery key, or set the variable %1.</source>
        <translation>Das Backup ist verschlüsselt, und sein Schlüssel ist nicht auf diesem Computer. Ergänzen Sie --key-stdin und geben Sie den Wiederherstellungsschlüssel ein, oder setzen Sie die Variable %1.</translation>
    </message>
    <message>
        <source>Restored into %1. Run `sync` to read what has happened since.</source>
        <translation>In %1 wiederhergestellt. Führen Sie `sync` aus, um zu lesen, was seither geschehen ist.</translation>
    </message>
    <message>
        <source>The database that was there is kept as %1.</source>
        <translation>Die bisherige Datenbank bleibt als %1 erhalten.</translation>
    </message>
    <message>
        <source>Purged again: %1.</source>
        <translation>Erneut bereinigt: %1.</translation>
    </message>
    <message>
        <source>If anyone was purged after this backup was made, purge them again.</source>
        <translation>Wurden nach diesem Backup persönliche Daten bereinigt, bereinigen Sie sie erneut.</translation>
    </message>
    <message>
        <source>Copy the whole database to a new file, even while it is in use</source>
        <translation>Die ganze Datenbank in eine neue Datei kopieren, auch im laufenden Betrieb</translation>
    </message>
    <message>
        <source>Where to write it</source>
        <translation>Die Zieldatei</translation>
    </message>
    <message>
        <source>Put a backup in the database&apos;s place, or into an empty folder</source>
        <translation>Ein Backup anstelle der Datenbank oder in einem leeren Ordner wiederherstellen</translation>
    </message>
    <message>
        <source>The backup</source>
        <translation>Das Backup</translation>
    </message>
    <message>
        <source>Read the recovery key from standard input, for the keychain</source>
        <translation>Den Wiederherstellungsschlüssel für den Schlüsselbund von der Standardeingabe lesen</translation>
    </message>
    <message>
        <source>--status-path goes with --status-url.</source>
        <translation>--status-path geht nur mit --status-url.</translation>
    </message>
    <message>
        <source>--json and --junit - would both print. Give --junit a file.</source>
        <translation>--json und --junit - würden beide ausgeben. Geben Sie bei --junit eine Datei an.</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>bestanden</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>FEHLER</translation>
    </message>
    <message>
        <source>skip</source>
        <translation>ausgelassen</translation>
    </message>
    <message>
        <source>%1. The sandbox was at %2.</source>
        <translation>%1. Die Sandbox lief unter %2.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Prüfung läuft</translation>
    </message>
    <message>
        <source>The handler&apos;s address, or an endpoint&apos;s number</source>
        <translation>Die Adresse des Handlers oder die Nummer eines Endpunkts</translation>
    </message>
    <message>
        <source>Answers with JSON for {user}, {customer} or {email}; default the app&apos;s linked users table</source>
        <translation>Antwortet mit JSON für {user}, {customer} oder {email}; Standard: die verknüpfte Nutzertabelle der App</translation>
    </message>
    <message>
        <source>To the tier in that JSON; default tier</source>
        <translation>Zur Stufe in diesem JSON; Standard: tier</translation>
    </message>
    <message>
        <source>Gets a POST for each new user, if the app only updates those it knows</source>
        <translation>Erhält für jeden neuen Nutzer einen POST, falls die App nur bekannte aktualisiert</translation>
    </message>
    <message>
        <source>For users&apos; ids, with {uuid} or {number}; default {uuid}</source>
        <translation>Für Nutzer-IDs, mit {uuid} oder {number}; Standard: {uuid}</translation>
    </message>
    <message>
        <source>A scenario, signature or unknown-event</source>
        <translation>Ein Szenario, signature oder unknown-event</translation>
    </message>
    <message>
        <source>How long a wrong tier may take to come right; default 1000</source>
        <translation>Wie lange eine falsche Stufe brauchen darf, bis sie stimmt; Standard: 1000</translation>
    </message>
    <message>
        <source>Also write JUnit XML; - prints it instead</source>
        <translation>Auch JUnit-XML schreiben; - gibt es stattdessen aus</translation>
    </message>
    <message>
        <source>Play the scenarios at your webhook handler, and check the tiers; exits with 3 on a failure</source>
        <translation>Die Szenarien gegen Ihren Webhook-Handler abspielen und die Stufen prüfen; Exit-Code 3 bei einem Fehler</translation>
    </message>
    <message>
        <source>Read the database&apos;s password from standard input, for the keychain</source>
        <translation>Das Datenbankpasswort für den Schlüsselbund von der Standardeingabe lesen</translation>
    </message>
    <message>
        <source>Map a column by hand, or to - for none</source>
        <translation>Eine Spalte von Hand zuordnen, oder - für keine</translation>
    </message>
    <message>
        <source>Only these types, such as invoice.paid,customer.subscription.*</source>
        <translation>Nur diese Typen, z. B. invoice.paid,customer.subscription.*</translation>
    </message>
    <message>
        <source>For live events alone, which needs a secret of the endpoint&apos;s own</source>
        <translation>Nur für Live-Ereignisse; der Endpunkt braucht dafür ein eigenes Secret</translation>
    </message>
    <message>
        <source>Judge by this clock, such as 2026-03-01T00:00:00Z; default now</source>
        <translation>Nach dieser Zeit beurteilen, z. B. 2026-03-01T00:00:00Z; Standard: jetzt</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detail</translation>
    </message>
    <message>
        <source>Check the workspace, its secrets and its account; exits with 3 if a check fails</source>
        <translation>Arbeitsbereich, Secrets und Konto prüfen; Exit-Code 3, wenn eine Prüfung fehlschlägt</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export läuft</translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln row(s) to %1.</source>
        <translation>
            <numerusform>%Ln Zeile nach %1 exportiert.</numerusform>
            <numerusform>%Ln Zeilen nach %1 exportiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save all the rows of a table</source>
        <translation>Alle Zeilen einer Tabelle speichern</translation>
    </message>
    <message>
        <source>Ending in .csv or .xlsx</source>
        <translation>Mit der Endung .csv oder .xlsx</translation>
    </message>
    <message>
        <source>--reason is empty.</source>
        <translation>--reason ist leer.</translation>
    </message>
    <message>
        <source>Asking Stripe</source>
        <translation>Anfrage an Stripe</translation>
    </message>
    <message>
        <source>this is live mode. To go ahead, add --confirm &quot;%1&quot;.</source>
        <translation>dies ist der Live-Modus. Ergänzen Sie zum Fortfahren --confirm &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Nothing was done. To do exactly this, add --yes --expect %1</source>
        <translation>Nichts wurde ausgeführt. Um genau dies auszuführen, ergänzen Sie --yes --expect %1</translation>
    </message>
    <message>
        <source>Why, for the audit log</source>
        <translation>Der Grund, für das Audit-Log</translation>
    </message>
    <message>
        <source>Do it, instead of only showing the preview</source>
        <translation>Ausführen, statt nur die Vorschau zu zeigen</translation>
    </message>
    <message>
        <source>Only if all is still as in that preview</source>
        <translation>Nur wenn noch alles wie in dieser Vorschau ist</translation>
    </message>
    <message>
        <source>A customer</source>
        <translation>Ein Kunde</translation>
    </message>
    <message>
        <source>A customer, or with --app a user</source>
        <translation>Ein Kunde oder, mit --app, ein Nutzer</translation>
    </message>
    <message>
        <source>A subscription, or a customer that has only one</source>
        <translation>Ein Abo oder ein Kunde, der nur eines hat</translation>
    </message>
    <message>
        <source>An invoice</source>
        <translation>Eine Rechnung</translation>
    </message>
    <message>
        <source>What it is about</source>
        <translation>Worum es geht</translation>
    </message>
    <message>
        <source>In live mode, the words that the preview asks for</source>
        <translation>Im Live-Modus die Worte, die die Vorschau verlangt</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Preview a fix, and with --yes do it</source>
        <translation>Die Vorschau einer Maßnahme zeigen und sie mit --yes ausführen</translation>
    </message>
    <message>
        <source>Remove a person&apos;s details from everywhere, and keep the amounts</source>
        <translation>Die Daten einer Person überall entfernen und die Beträge behalten</translation>
    </message>
    <message>
        <source>The customer&apos;s id</source>
        <translation>Die ID des Kunden</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Zugestellt</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartend</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>There are no endpoints. Add one with `billhook-cli forward add`.</source>
        <translation>Es gibt keine Endpunkte. Fügen Sie mit `billhook-cli forward add` einen hinzu.</translation>
    </message>
    <message>
        <source>Standard input held no secret.</source>
        <translation>Die Standardeingabe enthielt kein Secret.</translation>
    </message>
    <message numerus="yes">
        <source>It is removed, with %Ln waiting event(s).</source>
        <translation>
            <numerusform>Er wurde entfernt, samt einem wartenden Ereignis.</numerusform>
            <numerusform>Er wurde entfernt, samt %Ln wartenden Ereignissen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its number or its address</source>
        <translation>Seine Nummer oder Adresse</translation>
    </message>
    <message>
        <source>Have every server and console pass webhooks on to your own handlers</source>
        <translation>Jeden Server und jede Konsole Webhooks an Ihre eigenen Handler weiterleiten lassen</translation>
    </message>
    <message>
        <source>Add an endpoint, or change the one with that address</source>
        <translation>Einen Endpunkt hinzufügen oder den mit dieser Adresse ändern</translation>
    </message>
    <message>
        <source>Such as localhost:3000/api/stripe/webhook</source>
        <translation>Z. B. localhost:3000/api/stripe/webhook</translation>
    </message>
    <message>
        <source>Read a signing secret of its own from standard input, into the keychain</source>
        <translation>Ein eigenes Signatur-Secret von der Standardeingabe in den Schlüsselbund lesen</translation>
    </message>
    <message>
        <source>Print the endpoints, and what waits for them</source>
        <translation>Die Endpunkte ausgeben und was auf sie wartet</translation>
    </message>
    <message>
        <source>End the waits of an endpoint&apos;s events</source>
        <translation>Die Wartezeit der Ereignisse eines Endpunkts beenden</translation>
    </message>
    <message>
        <source>Remove an endpoint, and what waits for it</source>
        <translation>Einen Endpunkt entfernen, samt allem, was auf ihn wartet</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Import läuft</translation>
    </message>
    <message>
        <source>Read Stripe events or objects from files</source>
        <translation>Stripe-Ereignisse oder -Objekte aus Dateien lesen</translation>
    </message>
    <message>
        <source>--tier must be PLAN=TIER, such as annual=pro.</source>
        <translation>--tier muss die Form PLAN=TIER haben, z. B. annual=pro.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Because</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Stored in the keychain: %1.</source>
        <translation>Im Schlüsselbund gespeichert: %1.</translation>
    </message>
    <message>
        <source>Make or update an app from the .env that it already has</source>
        <translation>Eine App aus ihrer vorhandenen .env anlegen oder aktualisieren</translation>
    </message>
    <message>
        <source>A .env file, or - for standard input</source>
        <translation>Eine .env-Datei oder - für die Standardeingabe</translation>
    </message>
    <message>
        <source>The app&apos;s id</source>
        <translation>Die ID der App</translation>
    </message>
    <message>
        <source>Overrides the tier proposed for a plan; may be repeated</source>
        <translation>Ersetzt die für einen Tarif vorgeschlagene Stufe; mehrfach möglich</translation>
    </message>
    <message>
        <source>The demo is always in test mode, so --demo cannot go with --live.</source>
        <translation>Die Demo ist immer im Testmodus, daher geht --demo nicht mit --live.</translation>
    </message>
    <message>
        <source>The demo is plain and local, so --demo cannot go with --encrypt or --database.</source>
        <translation>Die Demo ist unverschlüsselt und lokal, daher geht --demo nicht mit --encrypt oder --database.</translation>
    </message>
    <message>
        <source>Making history</source>
        <translation>Verlauf wird erzeugt</translation>
    </message>
    <message>
        <source>The demo is ready in %1.</source>
        <translation>Die Demo steht in %1 bereit.</translation>
    </message>
    <message>
        <source>That database holds a test mode workspace. Leave out --live, or choose another schema.</source>
        <translation>Diese Datenbank enthält einen Arbeitsbereich im Testmodus. Lassen Sie --live weg oder wählen Sie ein anderes Schema.</translation>
    </message>
    <message>
        <source>That database holds a workspace that is encrypted.</source>
        <translation>Diese Datenbank enthält einen verschlüsselten Arbeitsbereich.</translation>
    </message>
    <message>
        <source>That database holds a workspace that is not encrypted.</source>
        <translation>Diese Datenbank enthält einen unverschlüsselten Arbeitsbereich.</translation>
    </message>
    <message>
        <source>It is encrypted. Get its key from a teammate, and run `billhook-cli key import`.</source>
        <translation>Er ist verschlüsselt. Holen Sie den Schlüssel von einem Teammitglied und führen Sie `billhook-cli key import` aus.</translation>
    </message>
    <message>
        <source>Joined the team&apos;s %1 mode workspace, from %2.</source>
        <translation>Dem Arbeitsbereich des Teams (Modus %1) von %2 aus beigetreten.</translation>
    </message>
    <message>
        <source>Only the demo can be reset, so --reset needs --demo.</source>
        <translation>Nur die Demo lässt sich zurücksetzen, daher braucht --reset auch --demo.</translation>
    </message>
    <message>
        <source>Choose --encrypt or --no-encrypt.</source>
        <translation>Wählen Sie --encrypt oder --no-encrypt.</translation>
    </message>
    <message>
        <source>--password-stdin goes with --database.</source>
        <translation>--password-stdin geht nur mit --database.</translation>
    </message>
    <message>
        <source>It is encrypted, and its key is in the system keychain. Without that key, nothing can open it or its backups. Keep a copy: `billhook-cli key export`.</source>
        <translation>Er ist verschlüsselt, und sein Schlüssel liegt im Systemschlüsselbund. Ohne diesen Schlüssel lassen sich weder er noch seine Backups öffnen. Bewahren Sie eine Kopie auf: `billhook-cli key export`.</translation>
    </message>
    <message>
        <source>Made a %1 mode workspace in %2.</source>
        <translation>Arbeitsbereich im Modus %1 in %2 angelegt.</translation>
    </message>
    <message>
        <source>Make a workspace</source>
        <translation>Einen Arbeitsbereich anlegen</translation>
    </message>
    <message>
        <source>For live mode data instead of test mode</source>
        <translation>Für Daten des Live-Modus statt des Testmodus</translation>
    </message>
    <message>
        <source>Encrypt personal data; the default with --live</source>
        <translation>Persönliche Daten verschlüsseln; Standard bei --live</translation>
    </message>
    <message>
        <source>With --live: do not</source>
        <translation>Bei --live: nicht verschlüsseln</translation>
    </message>
    <message>
        <source>Keep the data on PostgreSQL, or join the team that does</source>
        <translation>Die Daten auf PostgreSQL halten oder einem Team dort beitreten</translation>
    </message>
    <message>
        <source>With five apps, 2,000 customers and an offline Stripe of its own</source>
        <translation>Mit fünf Apps, 2.000 Kunden und eigenem Offline-Stripe</translation>
    </message>
    <message>
        <source>With --demo: discard the demo that is there, and begin again</source>
        <translation>Bei --demo: die vorhandene Demo verwerfen und neu beginnen</translation>
    </message>
    <message>
        <source>Keep it in a password manager, away from the backups that it opens.</source>
        <translation>Bewahren Sie ihn in einem Passwortmanager auf, getrennt von den Backups, die er öffnet.</translation>
    </message>
    <message>
        <source>The key opens this workspace, and is now in the system keychain.</source>
        <translation>Der Schlüssel öffnet diesen Arbeitsbereich und liegt jetzt im Systemschlüsselbund.</translation>
    </message>
    <message>
        <source>The key of an encrypted workspace</source>
        <translation>Der Schlüssel eines verschlüsselten Arbeitsbereichs</translation>
    </message>
    <message>
        <source>Print it, for recovery or for a teammate</source>
        <translation>Ihn ausgeben, zur Wiederherstellung oder für ein Teammitglied</translation>
    </message>
    <message>
        <source>Put it in the keychain, from standard input</source>
        <translation>Ihn von der Standardeingabe in den Schlüsselbund legen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugang</translation>
    </message>
    <message>
        <source>%1 (deleted)</source>
        <translation>%1 (gelöscht)</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Period ends</source>
        <translation>Zeitraum bis</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Remaining</source>
        <translation>Restbetrag</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Deliveries</source>
        <translation>Zustellungen</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Claims to be</source>
        <translation>Angebliche ID</translation>
    </message>
    <message>
        <source>Nothing to list.</source>
        <translation>Keine Einträge.</translation>
    </message>
    <message>
        <source>These are the newest %1 of %2. Add --limit 0 for all.</source>
        <translation>Dies sind die neuesten %1 von %2. Mit --limit 0 sehen Sie alle.</translation>
    </message>
    <message>
        <source>Invoices</source>
        <translation>Rechnungen</translation>
    </message>
    <message>
        <source>Tax</source>
        <translation>Steuer</translation>
    </message>
    <message>
        <source>Paid</source>
        <translation>Bezahlt</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>List what the workspace holds, newest first</source>
        <translation>Den Inhalt des Arbeitsbereichs auflisten, Neuestes zuerst</translation>
    </message>
    <message>
        <source>Default 50; 0 is all</source>
        <translation>Standard: 50; 0 heißt alle</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Kondition</translation>
    </message>
    <message>
        <source>Founder</source>
        <translation>Gründer</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Founder code</source>
        <translation>Gründercode</translation>
    </message>
    <message>
        <source>Spots left</source>
        <translation>Freie Plätze</translation>
    </message>
    <message>
        <source>Look up the price of a plan</source>
        <translation>Den Preis eines Tarifs nachschlagen</translation>
    </message>
    <message>
        <source>A plan of the app, or one of its price ids</source>
        <translation>Ein Tarif der App oder eine ihrer Preis-IDs</translation>
    </message>
    <message>
        <source>The code that the buyer typed</source>
        <translation>Der Code, den der Käufer eingegeben hat</translation>
    </message>
    <message>
        <source>The buyer, who keeps the founder rate if they have it</source>
        <translation>Der Käufer; vorhandene Gründerkonditionen bleiben ihm erhalten</translation>
    </message>
    <message>
        <source>Rebuilding</source>
        <translation>Neuaufbau läuft</translation>
    </message>
    <message>
        <source>Rebuilt the mirror. Journal entries: %1. Objects: %2.</source>
        <translation>Spiegel neu aufgebaut. Journaleinträge: %1. Objekte: %2.</translation>
    </message>
    <message>
        <source>Work out the mirror and all access again from the journal</source>
        <translation>Den Spiegel und jeden Zugang aus dem Journal neu ermitteln</translation>
    </message>
    <message>
        <source>--app, --users and any --column go together.</source>
        <translation>--app, --users und ggf. --column gehören zusammen.</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Vergleich läuft</translation>
    </message>
    <message>
        <source>This workspace has no Stripe key. Set %1, or add --offline to check the mirror on its own.</source>
        <translation>Dieser Arbeitsbereich hat keinen Stripe-Schlüssel. Setzen Sie %1 oder ergänzen Sie --offline, um nur den Spiegel zu prüfen.</translation>
    </message>
    <message numerus="yes">
        <source>Fixed %Ln finding(s).</source>
        <translation>
            <numerusform>%Ln Befund behoben.</numerusform>
            <numerusform>%Ln Befunde behoben.</numerusform>
        </translation>
    </message>
    <message>
        <source>No findings.</source>
        <translation>Keine Befunde.</translation>
    </message>
    <message>
        <source>No findings in what could be checked.</source>
        <translation>Keine Befunde in dem, was sich prüfen ließ.</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Kurzfassung</translation>
    </message>
    <message>
        <source>Compare Stripe, the mirror and the apps&apos; tables; exits with 3 if findings remain</source>
        <translation>Stripe, Spiegel und die Tabellen der Apps vergleichen; Exit-Code 3, wenn Befunde bleiben</translation>
    </message>
    <message>
        <source>Ask Stripe nothing</source>
        <translation>Stripe nicht abfragen</translation>
    </message>
    <message>
        <source>The app that --users belongs to</source>
        <translation>Die App, zu der --users gehört</translation>
    </message>
    <message>
        <source>A CSV export of its users, checked in the place of its linked table</source>
        <translation>Ein CSV-Export ihrer Nutzer, der statt der verknüpften Tabelle geprüft wird</translation>
    </message>
    <message>
        <source>Apply the fixes that change the mirror alone</source>
        <translation>Die Maßnahmen ausführen, die nur den Spiegel ändern</translation>
    </message>
    <message>
        <source>Give --month or --at, and not both.</source>
        <translation>Geben Sie --month oder --at an, nicht beides.</translation>
    </message>
    <message>
        <source>--months must be at least 1.</source>
        <translation>--months muss mindestens 1 sein.</translation>
    </message>
    <message>
        <source>%1 has not begun.</source>
        <translation>%1 hat noch nicht begonnen.</translation>
    </message>
    <message>
        <source>For this report, --rows takes: %1.</source>
        <translation>Bei diesem Bericht erlaubt --rows: %1.</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Es gibt keine.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Print or save a finance report</source>
        <translation>Einen Finanzbericht ausgeben oder speichern</translation>
    </message>
    <message>
        <source>Which report</source>
        <translation>Welcher Bericht</translation>
    </message>
    <message>
        <source>As of this time, such as 2026-03-01T00:00:00Z; default now</source>
        <translation>Stand zu dieser Zeit, z. B. 2026-03-01T00:00:00Z; Standard: jetzt</translation>
    </message>
    <message>
        <source>As of this month&apos;s end</source>
        <translation>Stand am Ende dieses Monats</translation>
    </message>
    <message>
        <source>How many months to go back; default 12</source>
        <translation>Wie viele Monate zurück; Standard: 12</translation>
    </message>
    <message>
        <source>Only this app&apos;s</source>
        <translation>Nur für diese App</translation>
    </message>
    <message>
        <source>Only this currency</source>
        <translation>Nur diese Währung</translation>
    </message>
    <message>
        <source>The rows behind one column, such as churn, instead</source>
        <translation>Stattdessen die Zeilen hinter einer Spalte, z. B. churn</translation>
    </message>
    <message>
        <source>Ending in .csv, .xlsx or .pdf</source>
        <translation>Mit der Endung .csv, .xlsx oder .pdf</translation>
    </message>
    <message>
        <source>--set takes PATH=VALUE, as in data.object.status=past_due.</source>
        <translation>--set erwartet PATH=VALUE, z. B. data.object.status=past_due.</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Wird gesendet</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>To</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Antworttext</translation>
    </message>
    <message>
        <source>Send events to a handler again; exits with 3 if it refuses one</source>
        <translation>Ereignisse erneut an einen Handler senden; Exit-Code 3, wenn er eines ablehnt</translation>
    </message>
    <message>
        <source>Events&apos; ids</source>
        <translation>IDs der Ereignisse</translation>
    </message>
    <message>
        <source>An address or an endpoint&apos;s number; default every endpoint that wants it</source>
        <translation>Eine Adresse oder die Nummer eines Endpunkts; Standard: jeder Endpunkt, der es annimmt</translation>
    </message>
    <message>
        <source>Send a copy with a new id and this value</source>
        <translation>Eine Kopie mit neuer ID und diesem Wert senden</translation>
    </message>
    <message>
        <source>Print a signed curl command instead, good for five minutes</source>
        <translation>Stattdessen einen signierten curl-Befehl ausgeben, fünf Minuten gültig</translation>
    </message>
    <message>
        <source>Print an event with its personal details replaced</source>
        <translation>Ein Ereignis mit ersetzten persönlichen Daten ausgeben</translation>
    </message>
    <message>
        <source>The event&apos;s id</source>
        <translation>Die ID des Ereignisses</translation>
    </message>
    <message>
        <source>Save it there</source>
        <translation>Dort speichern</translation>
    </message>
    <message>
        <source>Give --flag or --undo, and not both.</source>
        <translation>Geben Sie --flag oder --undo an, nicht beides.</translation>
    </message>
    <message numerus="yes">
        <source>Changed the mark of %Ln invoice(s).</source>
        <translation>
            <numerusform>Markierung von %Ln Rechnung geändert.</numerusform>
            <numerusform>Markierung von %Ln Rechnungen geändert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Mark invoices as reviewed</source>
        <translation>Rechnungen als geprüft markieren</translation>
    </message>
    <message>
        <source>Their ids</source>
        <translation>Die IDs der Rechnungen</translation>
    </message>
    <message>
        <source>Flag them instead</source>
        <translation>Stattdessen beanstanden</translation>
    </message>
    <message>
        <source>For the audit log</source>
        <translation>Für das Audit-Log</translation>
    </message>
    <message>
        <source>For %1, --status takes: %2.</source>
        <translation>Bei %1 erlaubt --status: %2.</translation>
    </message>
    <message>
        <source>%1 is only for %2.</source>
        <translation>%1 gilt nur für %2.</translation>
    </message>
    <message>
        <source>%1 must be an amount such as 19.99.</source>
        <translation>%1 muss ein Betrag wie 19.99 sein.</translation>
    </message>
    <message>
        <source>Which rows</source>
        <translation>Welche Zeilen</translation>
    </message>
    <message>
        <source>Only these states, statuses, outcomes, results or kinds of finding, separated by commas</source>
        <translation>Nur diese Zustände, Status, Ergebnisse oder Befundarten, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>A name, part of an email, a user id, an invoice number or any Stripe id</source>
        <translation>Ein Name, Teil einer E-Mail-Adresse, eine Nutzer-ID, eine Rechnungsnummer oder eine Stripe-ID</translation>
    </message>
    <message>
        <source>Only events of these types, such as invoice.*</source>
        <translation>Nur Ereignisse dieser Typen, z. B. invoice.*</translation>
    </message>
    <message>
        <source>Only invoices in this currency</source>
        <translation>Nur Rechnungen in dieser Währung</translation>
    </message>
    <message>
        <source>Only invoices of at least this total, such as 19.99</source>
        <translation>Nur Rechnungen ab diesem Gesamtbetrag, z. B. 19.99</translation>
    </message>
    <message>
        <source>Only invoices of at most this total</source>
        <translation>Nur Rechnungen bis zu diesem Gesamtbetrag</translation>
    </message>
    <message>
        <source>Only these invoices</source>
        <translation>Nur diese Rechnungen</translation>
    </message>
    <message>
        <source>That period ends before it begins.</source>
        <translation>Dieser Zeitraum endet, bevor er beginnt.</translation>
    </message>
    <message>
        <source>--min is more than --max.</source>
        <translation>--min ist größer als --max.</translation>
    </message>
    <message>
        <source>--currency must be three letters, such as USD.</source>
        <translation>--currency muss aus drei Buchstaben bestehen, z. B. USD.</translation>
    </message>
    <message>
        <source>--month must be like 2026-03.</source>
        <translation>--month muss die Form 2026-03 haben.</translation>
    </message>
    <message>
        <source>Set the variable %1 to the secret that webhooks are to be signed with.</source>
        <translation>Setzen Sie die Variable %1 auf das Secret, mit dem Webhooks signiert werden sollen.</translation>
    </message>
    <message>
        <source>--customers buy from the example catalog, so it cannot go with --catalog-from.</source>
        <translation>--customers kaufen aus dem Beispielkatalog, daher geht das nicht mit --catalog-from.</translation>
    </message>
    <message>
        <source>Left out, as not mirrored or not priced by the unit: %1.</source>
        <translation>Ausgelassen, da nicht gespiegelt oder ohne Stückpreis: %1.</translation>
    </message>
    <message>
        <source>Default 12111; 0 picks a free one</source>
        <translation>Standard: 12111; 0 wählt einen freien</translation>
    </message>
    <message>
        <source>Where to send events, signed with STRIPE_WEBHOOK_SECRET</source>
        <translation>Wohin Ereignisse gehen, signiert mit STRIPE_WEBHOOK_SECRET</translation>
    </message>
    <message>
        <source>Begin with so many customers and 18 months of their history</source>
        <translation>Mit so vielen Kunden und 18 Monaten ihres Verlaufs beginnen</translation>
    </message>
    <message>
        <source>The same seed gives the same ids and history</source>
        <translation>Derselbe Seed ergibt dieselben IDs und denselben Verlauf</translation>
    </message>
    <message>
        <source>Of events; old is the API from before 2025-03-31</source>
        <translation>Format der Ereignisse; old ist die API vor 2025-03-31</translation>
    </message>
    <message>
        <source>Answer 429 past 25 requests a second, as a test account does</source>
        <translation>Bei über 25 Anfragen pro Sekunde mit 429 antworten, wie ein Testkonto</translation>
    </message>
    <message>
        <source>Sell that workspace&apos;s products and prices instead of the examples</source>
        <translation>Die Produkte und Preise dieses Arbeitsbereichs statt der Beispiele verkaufen</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Story</source>
        <translation>Ablauf</translation>
    </message>
    <message>
        <source>Tier: %1 (%2)</source>
        <translation>Stufe: %1 (%2)</translation>
    </message>
    <message>
        <source>This workspace is not connected to the sandbox, so it does not get these events.</source>
        <translation>Dieser Arbeitsbereich ist nicht mit der Sandbox verbunden und erhält diese Ereignisse daher nicht.</translation>
    </message>
    <message>
        <source>The user is %1, and the customer %2.</source>
        <translation>Der Nutzer ist %1, der Kunde %2.</translation>
    </message>
    <message>
        <source>One from the list, or a .json file</source>
        <translation>Eines aus der Liste oder eine .json-Datei</translation>
    </message>
    <message>
        <source>Default a new one</source>
        <translation>Standard: eine neue</translation>
    </message>
    <message>
        <source>An address or an endpoint&apos;s number; default every endpoint</source>
        <translation>Eine Adresse oder die Nummer eines Endpunkts; Standard: jeder Endpunkt</translation>
    </message>
    <message>
        <source>Play a user&apos;s story on the sandbox</source>
        <translation>Die Geschichte eines Nutzers in der Sandbox abspielen</translation>
    </message>
    <message>
        <source>Print the scenarios</source>
        <translation>Die Szenarien ausgeben</translation>
    </message>
    <message>
        <source>Play one; exits with 3 if a handler refuses an event</source>
        <translation>Eines abspielen; Exit-Code 3, wenn ein Handler ein Ereignis ablehnt</translation>
    </message>
    <message>
        <source>A folder with more scenarios</source>
        <translation>Ein Ordner mit weiteren Szenarien</translation>
    </message>
    <message>
        <source>Needless if there is only one</source>
        <translation>Unnötig, wenn es nur eine gibt</translation>
    </message>
    <message>
        <source>Default the app&apos;s lowest</source>
        <translation>Standard: der niedrigste der App</translation>
    </message>
    <message>
        <source>calm, or any of shuffle, reverse, duplicate, delay, straggle, drop, at-once</source>
        <translation>calm oder beliebige von shuffle, reverse, duplicate, delay, straggle, drop, at-once</translation>
    </message>
    <message>
        <source>The same seed gives the same weather; default 1</source>
        <translation>Derselbe Seed ergibt dieselben Störungen; Standard: 1</translation>
    </message>
    <message>
        <source>Where the handler&apos;s Stripe client points; default STRIPE_API_BASE&apos;s, or 12111</source>
        <translation>Wohin der Stripe-Client des Handlers zeigt; Standard: der Port aus STRIPE_API_BASE oder 12111</translation>
    </message>
    <message>
        <source>--sandbox-port cannot be 0, since a handler has to know it.</source>
        <translation>--sandbox-port darf nicht 0 sein, da ein Handler ihn kennen muss.</translation>
    </message>
    <message>
        <source>--host must be an IP address of this computer.</source>
        <translation>--host muss eine IP-Adresse dieses Computers sein.</translation>
    </message>
    <message>
        <source>--tls-cert and --tls-key go together.</source>
        <translation>--tls-cert und --tls-key gehören zusammen.</translation>
    </message>
    <message>
        <source>Off loopback, TLS is required. Give --tls-cert and --tls-key, or put a proxy that ends TLS in front and add --behind-proxy.</source>
        <translation>Außerhalb von Loopback ist TLS nötig. Geben Sie --tls-cert und --tls-key an, oder schalten Sie einen Proxy vor, der TLS terminiert, und ergänzen Sie --behind-proxy.</translation>
    </message>
    <message>
        <source>No signing secret is set, so every delivery will be refused.</source>
        <translation>Es ist kein Signatur-Secret gesetzt, daher wird jede Zustellung abgelehnt.</translation>
    </message>
    <message>
        <source>Set the variable %1, or store it in the console&apos;s Settings.</source>
        <translation>Setzen Sie die Variable %1 oder speichern Sie es in den Einstellungen der Konsole.</translation>
    </message>
    <message>
        <source>--events and --live go with --forward-to.</source>
        <translation>--events und --live gehen nur mit --forward-to.</translation>
    </message>
    <message>
        <source>A viewer cannot serve. Connect as a user with the support or admin role.</source>
        <translation>Ein Betrachter kann keinen Server betreiben. Verbinden Sie sich als Nutzer mit der Rolle support oder admin.</translation>
    </message>
    <message>
        <source>Serve webhooks and the billing API, until SIGTERM or Ctrl+C</source>
        <translation>Webhooks empfangen und die Abrechnungs-API bereitstellen, bis SIGTERM oder Strg+C</translation>
    </message>
    <message>
        <source>Default 127.0.0.1</source>
        <translation>Standard: 127.0.0.1</translation>
    </message>
    <message>
        <source>Default 4242; 0 picks a free one</source>
        <translation>Standard: 4242; 0 wählt einen freien</translation>
    </message>
    <message>
        <source>Pass webhooks on to this handler, freshly signed</source>
        <translation>Webhooks neu signiert an diesen Handler weiterleiten</translation>
    </message>
    <message>
        <source>A certificate with its chain, as PEM</source>
        <translation>Ein Zertifikat mit seiner Kette, als PEM</translation>
    </message>
    <message>
        <source>Its private key, as PEM</source>
        <translation>Sein privater Schlüssel, als PEM</translation>
    </message>
    <message>
        <source>A proxy ends TLS, so plain HTTP is allowed off loopback</source>
        <translation>Ein Proxy terminiert TLS, daher ist einfaches HTTP außerhalb von Loopback erlaubt</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Anfrage</translation>
    </message>
    <message>
        <source>%1 says</source>
        <translation>Laut %1</translation>
    </message>
    <message>
        <source>no row</source>
        <translation>keine Zeile</translation>
    </message>
    <message>
        <source>Add --json for Stripe&apos;s own JSON.</source>
        <translation>Mit --json sehen Sie das JSON von Stripe.</translation>
    </message>
    <message>
        <source>Nothing in this workspace has the id %1.</source>
        <translation>Nichts in diesem Arbeitsbereich hat die ID %1.</translation>
    </message>
    <message>
        <source>Show an object or event</source>
        <translation>Ein Objekt oder Ereignis anzeigen</translation>
    </message>
    <message>
        <source>Reading from Stripe</source>
        <translation>Abruf von Stripe</translation>
    </message>
    <message>
        <source>Read from Stripe: everything the first time, then what changed</source>
        <translation>Von Stripe lesen: beim ersten Mal alles, danach die Änderungen</translation>
    </message>
    <message>
        <source>Read everything again</source>
        <translation>Alles neu lesen</translation>
    </message>
    <message>
        <source>The workspace is now on PostgreSQL. Its old database is kept as %1.</source>
        <translation>Der Arbeitsbereich liegt jetzt auf PostgreSQL. Seine alte Datenbank bleibt als %1 erhalten.</translation>
    </message>
    <message>
        <source>This workspace is not on PostgreSQL, so it has no password.</source>
        <translation>Dieser Arbeitsbereich liegt nicht auf PostgreSQL und hat daher kein Passwort.</translation>
    </message>
    <message>
        <source>Give the password on standard input.</source>
        <translation>Übergeben Sie das Passwort über die Standardeingabe.</translation>
    </message>
    <message>
        <source>The password is in the system keychain.</source>
        <translation>Das Passwort liegt im Systemschlüsselbund.</translation>
    </message>
    <message>
        <source>Move this workspace from SQLite to PostgreSQL</source>
        <translation>Diesen Arbeitsbereich von SQLite nach PostgreSQL verschieben</translation>
    </message>
    <message>
        <source>postgresql://user@host:5432/database</source>
        <translation>postgresql://user@host:5432/database</translation>
    </message>
    <message>
        <source>Put a new PostgreSQL password, from standard input, in the keychain</source>
        <translation>Ein neues PostgreSQL-Passwort von der Standardeingabe in den Schlüsselbund legen</translation>
    </message>
    <message>
        <source>Give either --app and --user, or --admin.</source>
        <translation>Geben Sie entweder --app und --user oder --admin an.</translation>
    </message>
    <message>
        <source>--user may have %1 characters, and --email must be an email address.</source>
        <translation>--user darf %1 Zeichen haben, und --email muss eine E-Mail-Adresse sein.</translation>
    </message>
    <message>
        <source>Print a token for the billing API, good for 15 minutes</source>
        <translation>Ein Token für die Abrechnungs-API ausgeben, 15 Minuten gültig</translation>
    </message>
    <message>
        <source>The user&apos;s app</source>
        <translation>Die App des Nutzers</translation>
    </message>
    <message>
        <source>The user&apos;s id in that app</source>
        <translation>Die ID des Nutzers in dieser App</translation>
    </message>
    <message>
        <source>The user&apos;s email</source>
        <translation>Die E-Mail-Adresse des Nutzers</translation>
    </message>
    <message>
        <source>For an administrator of all apps instead</source>
        <translation>Stattdessen für einen Administrator aller Apps</translation>
    </message>
    <message>
        <source>Make a new secret for an app&apos;s server, and print it once; the old one stops working</source>
        <translation>Ein neues Secret für den Server einer App erzeugen und einmal ausgeben; das alte wird ungültig</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Schreibzugriff</translation>
    </message>
    <message>
        <source>Reading the table</source>
        <translation>Tabelle wird gelesen</translation>
    </message>
    <message numerus="yes">
        <source>The link is read-only. It has %Ln finding(s).</source>
        <translation>
            <numerusform>Die Verknüpfung ist schreibgeschützt. Es gibt %Ln Befund.</numerusform>
            <numerusform>Die Verknüpfung ist schreibgeschützt. Es gibt %Ln Befunde.</numerusform>
        </translation>
    </message>
    <message>
        <source>The table is no longer linked.</source>
        <translation>Die Tabelle ist nicht mehr verknüpft.</translation>
    </message>
    <message>
        <source>No users table is linked. Link one with `billhook-cli users link`.</source>
        <translation>Es ist keine Nutzertabelle verknüpft. Verknüpfen Sie eine mit `billhook-cli users link`.</translation>
    </message>
    <message>
        <source>--column takes FIELD=NAME, as in tier=plan.</source>
        <translation>--column erwartet FIELD=NAME, z. B. tier=plan.</translation>
    </message>
    <message>
        <source>Link each app&apos;s own users table</source>
        <translation>Die Nutzertabelle jeder App verknüpfen</translation>
    </message>
    <message>
        <source>Link a table, read-only, and check it</source>
        <translation>Eine Tabelle schreibgeschützt verknüpfen und prüfen</translation>
    </message>
    <message>
        <source>postgresql://user@host/database, an SQLite file or a CSV file</source>
        <translation>postgresql://user@host/database, eine SQLite-Datei oder eine CSV-Datei</translation>
    </message>
    <message>
        <source>Default users; may be schema.table</source>
        <translation>Standard: users; auch schema.table ist möglich</translation>
    </message>
    <message>
        <source>Read the password from standard input, into the keychain</source>
        <translation>Das Passwort von der Standardeingabe in den Schlüsselbund lesen</translation>
    </message>
    <message>
        <source>Forget the link</source>
        <translation>Die Verknüpfung entfernen</translation>
    </message>
    <message>
        <source>Print the links</source>
        <translation>Die Verknüpfungen ausgeben</translation>
    </message>
    <message>
        <source>%1 cannot be read-only.</source>
        <translation>%1 geht nicht schreibgeschützt.</translation>
    </message>
    <message>
        <source>--workspace is empty.</source>
        <translation>--workspace ist leer.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from 0 to %2.</source>
        <translation>%1 muss eine ganze Zahl von 0 bis %2 sein.</translation>
    </message>
    <message>
        <source>%1 must be an ISO 8601 time, such as 2026-03-01T00:00:00Z.</source>
        <translation>%1 muss eine Zeit nach ISO 8601 sein, z. B. 2026-03-01T00:00:00Z.</translation>
    </message>
    <message>
        <source>Working out access</source>
        <translation>Zugang wird ermittelt</translation>
    </message>
    <message>
        <source>Store and print the apps, their plans and their secrets</source>
        <translation>Die Apps, ihre Tarife und ihre Secrets speichern und ausgeben</translation>
    </message>
    <message>
        <source>Cannot write the output: %1</source>
        <translation>Die Ausgabe lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>Billhook cannot start</source>
        <translation>Billhook kann nicht starten</translation>
    </message>
    <message>
        <source>The billing console for Stripe subscriptions.</source>
        <translation>Die Abrechnungskonsole für Stripe-Abos.</translation>
    </message>
    <message>
        <source>The workspace; else BILLHOOK_WORKSPACE, else the one you last chose</source>
        <translation>Der Arbeitsbereich; sonst BILLHOOK_WORKSPACE, sonst der zuletzt gewählte</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Demo öffnen</translation>
    </message>
    <message>
        <source>Change nothing: no fixes, no listener and no sync</source>
        <translation>Nichts ändern: keine Maßnahmen, kein Listener, keine Synchronisierung</translation>
    </message>
    <message>
        <source>Files of events to import</source>
        <translation>Zu importierende Ereignisdateien</translation>
    </message>
    <message>
        <source>Some of the account could not be read.</source>
        <translation>Ein Teil des Kontos konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>A user&apos;s token acts for that user alone.</source>
        <translation>Das Token eines Nutzers gilt nur für diesen Nutzer.</translation>
    </message>
    <message>
        <source>With a user&apos;s token, the email must be the token&apos;s own.</source>
        <translation>Mit einem Nutzer-Token muss die E-Mail-Adresse die des Tokens sein.</translation>
    </message>
    <message>
        <source>The app has no secret.</source>
        <translation>Die App hat kein Secret.</translation>
    </message>
    <message>
        <source>The signature does not match. Sign the timestamp, method, path with query, and body, joined by newlines, with the secret of the app in X-App-Id.</source>
        <translation>Die Signatur stimmt nicht. Signieren Sie Zeitstempel, Methode, Pfad mit Query und Body, durch Zeilenumbrüche verbunden, mit dem Secret der App aus X-App-Id.</translation>
    </message>
    <message>
        <source>X-App-Timestamp must be seconds since 1970, within 300 of now.</source>
        <translation>X-App-Timestamp muss in Sekunden seit 1970 angegeben sein und darf höchstens 300 von jetzt abweichen.</translation>
    </message>
    <message>
        <source>Send a token as Authorization: Bearer, or sign the request as an app&apos;s server.</source>
        <translation>Senden Sie ein Token als Authorization: Bearer oder signieren Sie die Anfrage als Server einer App.</translation>
    </message>
    <message>
        <source>Only the app&apos;s server may call this.</source>
        <translation>Nur der Server der App darf dies aufrufen.</translation>
    </message>
    <message>
        <source>Only an administrator or an app&apos;s server may call this.</source>
        <translation>Nur ein Administrator oder der Server einer App darf dies aufrufen.</translation>
    </message>
    <message>
        <source>Only a user or the app&apos;s server may call this.</source>
        <translation>Nur ein Nutzer oder der Server der App darf dies aufrufen.</translation>
    </message>
    <message>
        <source>The app %1 is disabled.</source>
        <translation>Die App %1 ist deaktiviert.</translation>
    </message>
    <message>
        <source>Say which app, with ?app_id=.</source>
        <translation>Geben Sie die App mit ?app_id= an.</translation>
    </message>
    <message>
        <source>There is no such app.</source>
        <translation>Diese App gibt es nicht.</translation>
    </message>
    <message>
        <source>This proof is for another app.</source>
        <translation>Dieser Nachweis gilt für eine andere App.</translation>
    </message>
    <message>
        <source>A POST by cookie must come from one of the app&apos;s origins.</source>
        <translation>Ein POST per Cookie muss von einem Origin der App kommen.</translation>
    </message>
    <message>
        <source>%1 sells no packs.</source>
        <translation>%1 verkauft keine Pakete.</translation>
    </message>
    <message>
        <source>pack must be one of: %1.</source>
        <translation>pack muss einer dieser Werte sein: %1.</translation>
    </message>
    <message>
        <source>checkout_session_id must be the id of a Checkout Session.</source>
        <translation>checkout_session_id muss die ID einer Checkout-Sitzung sein.</translation>
    </message>
    <message>
        <source>The only version of this API is %1.</source>
        <translation>Die einzige Version dieser API ist %1.</translation>
    </message>
    <message>
        <source>Idempotency-Key may have %1 characters.</source>
        <translation>Idempotency-Key darf %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>A request with this Idempotency-Key is still running.</source>
        <translation>Eine Anfrage mit diesem Idempotency-Key läuft noch.</translation>
    </message>
    <message>
        <source>This Idempotency-Key was used for another request.</source>
        <translation>Dieser Idempotency-Key wurde für eine andere Anfrage verwendet.</translation>
    </message>
    <message>
        <source>A form or query may have %1 fields.</source>
        <translation>Ein Formular oder eine Query darf %1 Felder haben.</translation>
    </message>
    <message>
        <source>The body must be a JSON object or a URL-encoded form: %1.</source>
        <translation>Der Body muss ein JSON-Objekt oder ein URL-kodiertes Formular sein: %1.</translation>
    </message>
    <message>
        <source>must be one line of text, of up to %1 characters</source>
        <translation>muss eine Textzeile mit bis zu %1 Zeichen sein</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>must be an email address</source>
        <translation>muss eine E-Mail-Adresse sein</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2</source>
        <translation>muss eine ganze Zahl von %1 bis %2 sein</translation>
    </message>
    <message>
        <source>must be seconds since 1970, or ISO 8601</source>
        <translation>muss in Sekunden seit 1970 oder nach ISO 8601 angegeben sein</translation>
    </message>
    <message>
        <source>must be a list of up to %1 objects</source>
        <translation>muss eine Liste mit bis zu %1 Objekten sein</translation>
    </message>
    <message>
        <source>The server failed. Its log has the cause, under this request_id.</source>
        <translation>Serverfehler. Die Ursache steht im Log unter dieser request_id.</translation>
    </message>
    <message>
        <source>Stripe could not do this. Try again later.</source>
        <translation>Stripe konnte dies nicht ausführen. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>The server is stopping. Try again.</source>
        <translation>Der Server wird beendet. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Stripe did not answer in time. Try again later.</source>
        <translation>Stripe hat nicht rechtzeitig geantwortet. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>The workspace&apos;s database is not available. Try again.</source>
        <translation>Die Datenbank des Arbeitsbereichs ist nicht verfügbar. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>That is not one of the app&apos;s origins.</source>
        <translation>Das ist kein Origin der App.</translation>
    </message>
    <message>
        <source>Give price_id or plan, not both.</source>
        <translation>Geben Sie price_id oder plan an, nicht beides.</translation>
    </message>
    <message>
        <source>With a user&apos;s token, trial_days may be at most %1.</source>
        <translation>Mit einem Nutzer-Token darf trial_days höchstens %1 sein.</translation>
    </message>
    <message>
        <source>interval must be day, week, month or year.</source>
        <translation>interval muss day, week, month oder year sein.</translation>
    </message>
    <message>
        <source>One user may make %1 such requests a minute.</source>
        <translation>Ein Nutzer darf %1 solcher Anfragen pro Minute stellen.</translation>
    </message>
    <message>
        <source>This app may make %1 such requests a minute.</source>
        <translation>Diese App darf %1 solcher Anfragen pro Minute stellen.</translation>
    </message>
    <message>
        <source>No route has this method and path.</source>
        <translation>Keine Route hat diese Methode und diesen Pfad.</translation>
    </message>
    <message>
        <source>The workspace&apos;s database cannot be opened.</source>
        <translation>Die Datenbank des Arbeitsbereichs lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>it needs an id, a type and data</source>
        <translation>id, type und data sind nötig</translation>
    </message>
    <message>
        <source>The body is not a Stripe event: %1.</source>
        <translation>Der Body ist kein Stripe-Ereignis: %1.</translation>
    </message>
    <message>
        <source>The event could not be stored. Send it again.</source>
        <translation>Das Ereignis konnte nicht gespeichert werden. Senden Sie es erneut.</translation>
    </message>
    <message>
        <source>There is no app &quot;%1&quot;. The apps are: %2.</source>
        <translation>Es gibt keine App „%1“. Vorhandene Apps: %2.</translation>
    </message>
    <message>
        <source>The id &quot;%1&quot; differs from another app&apos;s only in its letter case.</source>
        <translation>Die ID „%1“ unterscheidet sich von der einer anderen App nur in der Groß- und Kleinschreibung.</translation>
    </message>
    <message>
        <source>The price %1 is listed by both %2 and %3.</source>
        <translation>Der Preis %1 ist sowohl bei %2 als auch bei %3 aufgeführt.</translation>
    </message>
    <message>
        <source>must be up to 64 letters, digits, _ and -</source>
        <translation>muss aus bis zu 64 Buchstaben, Ziffern, _ und - bestehen</translation>
    </message>
    <message>
        <source>must be from %1 to %2</source>
        <translation>muss zwischen %1 und %2 liegen</translation>
    </message>
    <message>
        <source>repeats &quot;%1&quot;</source>
        <translation>wiederholt „%1“</translation>
    </message>
    <message>
        <source>is blank</source>
        <translation>ist leer</translation>
    </message>
    <message>
        <source>lists %1, which is already listed</source>
        <translation>nennt %1, was schon aufgeführt ist</translation>
    </message>
    <message>
        <source>is &quot;%1&quot;, but the tiers are %2</source>
        <translation>ist „%1“, aber die Stufen sind %2</translation>
    </message>
    <message>
        <source>must be a whole number above 0</source>
        <translation>muss eine ganze Zahl über 0 sein</translation>
    </message>
    <message>
        <source>must be a date such as 2026-06-30</source>
        <translation>muss ein Datum wie 2026-06-30 sein</translation>
    </message>
    <message>
        <source>must be an address that starts with https:// or http://</source>
        <translation>muss eine Adresse sein, die mit https:// oder http:// beginnt</translation>
    </message>
    <message>
        <source>must be active or disabled</source>
        <translation>muss active oder disabled sein</translation>
    </message>
    <message>
        <source>must list at least the free tier</source>
        <translation>muss mindestens die kostenlose Stufe nennen</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Partly done</source>
        <translation>Teils erledigt</translation>
    </message>
    <message>
        <source>Not done</source>
        <translation>Nicht erledigt</translation>
    </message>
    <message>
        <source>%1 is charged now</source>
        <translation>%1 wird jetzt abgebucht</translation>
    </message>
    <message>
        <source>%1 is refunded now</source>
        <translation>%1 wird jetzt erstattet</translation>
    </message>
    <message>
        <source>%1 is credited to the customer&apos;s balance now</source>
        <translation>%1 wird dem Kunden jetzt als Guthaben gutgeschrieben</translation>
    </message>
    <message>
        <source>%1 is no longer collected</source>
        <translation>%1 wird nicht mehr eingezogen</translation>
    </message>
    <message>
        <source>%1 is charged on %2</source>
        <translation>%1 wird am %2 abgebucht</translation>
    </message>
    <message>
        <source>%1 is credited to the customer&apos;s balance on %2</source>
        <translation>%1 wird dem Kunden am %2 als Guthaben gutgeschrieben</translation>
    </message>
    <message>
        <source>Give an address such as http://localhost:3000/api/stripe/webhook.</source>
        <translation>Geben Sie eine Adresse wie http://localhost:3000/api/stripe/webhook an.</translation>
    </message>
    <message>
        <source>Leave the user and password out of the address, which is stored and shown.</source>
        <translation>Lassen Sie Nutzer und Passwort in der Adresse weg, denn sie wird gespeichert und angezeigt.</translation>
    </message>
    <message>
        <source>its value is not a price id</source>
        <translation>der Wert ist keine Preis-ID</translation>
    </message>
    <message>
        <source>line %1: %2 %3</source>
        <translation>Zeile %1: %2 %3</translation>
    </message>
    <message>
        <source>there is no plan &quot;%1&quot;; the plans are: %2</source>
        <translation>es gibt keinen Tarif „%1“; vorhandene Tarife: %2</translation>
    </message>
    <message>
        <source>it is not NAME=value</source>
        <translation>sie hat nicht die Form NAME=Wert</translation>
    </message>
    <message>
        <source>Billhook has no use for it</source>
        <translation>Billhook braucht sie nicht</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>sie ist leer</translation>
    </message>
    <message>
        <source>BASE_URL gives the address</source>
        <translation>BASE_URL liefert die Adresse</translation>
    </message>
    <message>
        <source>%1 has the same price</source>
        <translation>%1 hat denselben Preis</translation>
    </message>
    <message>
        <source>is past the limit of %1 prices</source>
        <translation>überschreitet die Grenze von %1 Preisen</translation>
    </message>
    <message>
        <source>refers to another variable; write its value out</source>
        <translation>verweist auf eine andere Variable; schreiben Sie den Wert aus</translation>
    </message>
    <message>
        <source>is not UTF-8; save the file as UTF-8</source>
        <translation>ist kein UTF-8; speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>must be an address such as https://app.example</source>
        <translation>muss eine Adresse wie https://app.example sein</translation>
    </message>
    <message>
        <source>it is unclear which plan it is the founder price of</source>
        <translation>es ist unklar, zu welchem Tarif dieser Gründerpreis gehört</translation>
    </message>
    <message>
        <source>line %1: its quote is never closed</source>
        <translation>Zeile %1: Das Anführungszeichen wird nie geschlossen</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>dies ist keine Textdatei</translation>
    </message>
    <message>
        <source>%1 of %2 on %3</source>
        <translation>%1 × %2 am %3</translation>
    </message>
    <message>
        <source>Stripe takes none that is over 35 days old.</source>
        <translation>Stripe nimmt keine Nutzung an, die über 35 Tage alt ist.</translation>
    </message>
    <message>
        <source>Stripe may or may not have the usage of %1. Sending it again could bill it twice.</source>
        <translation>Ob Stripe die Nutzung (%1) hat, ist unklar. Erneutes Senden könnte sie doppelt abrechnen.</translation>
    </message>
    <message>
        <source>Stripe may or may not have acted on the %1 of %2, and cannot be asked. Sending it again could act twice.</source>
        <translation>Ob Stripe %1 für %2 ausgeführt hat, ist unklar und lässt sich nicht abfragen. Erneutes Senden könnte es doppelt ausführen.</translation>
    </message>
    <message>
        <source>the JSON is nested more than %1 deep</source>
        <translation>das JSON ist tiefer als %1 Ebenen verschachtelt</translation>
    </message>
    <message>
        <source>the JSON has more than %1 lists and objects</source>
        <translation>das JSON hat mehr als %1 Listen und Objekte</translation>
    </message>
    <message>
        <source>the JSON has more than %1 values</source>
        <translation>das JSON hat mehr als %1 Werte</translation>
    </message>
    <message>
        <source>the text is not UTF-8; save it as UTF-8</source>
        <translation>der Text ist kein UTF-8; speichern Sie ihn als UTF-8</translation>
    </message>
    <message>
        <source>not valid JSON (%1)</source>
        <translation>kein gültiges JSON (%1)</translation>
    </message>
    <message>
        <source>not a JSON object</source>
        <translation>kein JSON-Objekt</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>muss true oder false sein</translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation>muss eine ganze Zahl sein</translation>
    </message>
    <message>
        <source>must be text</source>
        <translation>muss Text sein</translation>
    </message>
    <message>
        <source>must be a list</source>
        <translation>muss eine Liste sein</translation>
    </message>
    <message>
        <source>must be an object</source>
        <translation>muss ein Objekt sein</translation>
    </message>
    <message>
        <source>must be text, and not empty</source>
        <translation>muss Text sein und darf nicht leer sein</translation>
    </message>
    <message>
        <source>must be a time in seconds since 1970</source>
        <translation>muss eine Zeit in Sekunden seit 1970 sein</translation>
    </message>
    <message>
        <source>is not a setting; here you can use %1</source>
        <translation>ist keine Einstellung; möglich sind hier: %1</translation>
    </message>
    <message>
        <source>The JSON has no place for %1.</source>
        <translation>Im JSON gibt es keine Stelle für %1.</translation>
    </message>
    <message>
        <source>The path is empty.</source>
        <translation>Der Pfad ist leer.</translation>
    </message>
    <message>
        <source>The price %1 gives no tier or pack, so it is not for sale.</source>
        <translation>Der Preis %1 gibt weder Stufe noch Paket und ist daher nicht im Verkauf.</translation>
    </message>
    <message>
        <source>The price %1 is an add-on or metered, so it goes only with a plan.</source>
        <translation>Der Preis %1 ist ein Add-on oder nutzungsbasiert und daher nur mit einem Tarif erhältlich.</translation>
    </message>
    <message>
        <source>The add-on %1 has another currency or interval than the plan.</source>
        <translation>Das Add-on %1 hat eine andere Währung oder ein anderes Intervall als der Tarif.</translation>
    </message>
    <message>
        <source>The add-on %1 is listed twice.</source>
        <translation>Das Add-on %1 ist doppelt aufgeführt.</translation>
    </message>
    <message>
        <source>A checkout can have at most %1 lines.</source>
        <translation>Ein Checkout darf höchstens %1 Positionen haben.</translation>
    </message>
    <message>
        <source>The price %1 is sold in the mode %2.</source>
        <translation>Der Preis %1 wird im Modus %2 verkauft.</translation>
    </message>
    <message>
        <source>The plan %1 is limited, so its quantity must be 1.</source>
        <translation>Der Tarif %1 ist limitiert, daher muss die Menge 1 sein.</translation>
    </message>
    <message>
        <source>Give a success_url, or set the base_url of %1.</source>
        <translation>Geben Sie eine success_url an oder setzen Sie die base_url von %1.</translation>
    </message>
    <message>
        <source>%1 has no plan or price &quot;%2&quot;. It has no plans, so name one of its price ids.</source>
        <translation>%1 hat keinen Tarif oder Preis „%2“. Die App hat keine Tarife, nennen Sie also eine ihrer Preis-IDs.</translation>
    </message>
    <message>
        <source>%1 has no plan or price &quot;%2&quot;. Its plans are: %3.</source>
        <translation>%1 hat keinen Tarif oder Preis „%2“. Vorhandene Tarife: %3.</translation>
    </message>
    <message>
        <source>The price %1 is no longer sold.</source>
        <translation>Der Preis %1 ist nicht mehr im Verkauf.</translation>
    </message>
    <message>
        <source>The price %1 needs a valid founder code.</source>
        <translation>Der Preis %1 erfordert einen gültigen Gründercode.</translation>
    </message>
    <message>
        <source>Lines do not add up</source>
        <translation>Positionen gehen nicht auf</translation>
    </message>
    <message>
        <source>Period billed twice</source>
        <translation>Zeitraum doppelt berechnet</translation>
    </message>
    <message>
        <source>Billed after cancellation</source>
        <translation>Nach Kündigung berechnet</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Überfällig</translation>
    </message>
    <message>
        <source>Stuck draft</source>
        <translation>Entwurf hängt</translation>
    </message>
    <message>
        <source>Disputed</source>
        <translation>Angefochten</translation>
    </message>
    <message>
        <source>Refunded, but access goes on</source>
        <translation>Erstattet, Zugang bleibt</translation>
    </message>
    <message>
        <source>No invoice for its period</source>
        <translation>Zeitraum ohne Rechnung</translation>
    </message>
    <message>
        <source>A URL must be on one of the origins of %1: %2.</source>
        <translation>Eine URL muss auf einem Origin von %1 liegen: %2.</translation>
    </message>
    <message>
        <source>%1 lists no meters.</source>
        <translation>%1 nennt keine Zähler.</translation>
    </message>
    <message>
        <source>%1 has no such meter. Its meters are: %2.</source>
        <translation>%1 hat keinen solchen Zähler. Vorhandene Zähler: %2.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>de</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>No signing secret is set</source>
        <translation>Kein Signatur-Secret gesetzt</translation>
    </message>
    <message>
        <source>No signature header</source>
        <translation>Kein Signatur-Header</translation>
    </message>
    <message>
        <source>Unreadable signature header</source>
        <translation>Signatur-Header unlesbar</translation>
    </message>
    <message>
        <source>Wrong secret or altered body</source>
        <translation>Secret falsch oder Body verändert</translation>
    </message>
    <message>
        <source>A clock is off, or it is a replay</source>
        <translation>Uhr geht falsch, oder Replay</translation>
    </message>
    <message>
        <source>A clock is off</source>
        <translation>Eine Uhr geht falsch</translation>
    </message>
    <message>
        <source>Not a Stripe event</source>
        <translation>Kein Stripe-Ereignis</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 could be any of the columns %2. Map it by hand, as in %1=%3.</source>
        <translation>Für %1 kommen die Spalten %2 infrage. Ordnen Sie von Hand zu, z. B. %1=%3.</translation>
    </message>
    <message>
        <source>No column is named %1. The columns are: %2. Map one by hand, as in %3=NAME.</source>
        <translation>Keine Spalte heißt %1. Vorhandene Spalten: %2. Ordnen Sie eine von Hand zu, z. B. %3=NAME.</translation>
    </message>
    <message>
        <source>The column %1 is mapped twice.</source>
        <translation>Die Spalte %1 ist doppelt zugeordnet.</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>%1 has changed</source>
        <translation>%1 hat sich geändert</translation>
    </message>
    <message>
        <source>Unknown price</source>
        <translation>Unbekannter Preis</translation>
    </message>
    <message>
        <source>Billed twice</source>
        <translation>Doppelt abgerechnet</translation>
    </message>
    <message>
        <source>Duplicate customer</source>
        <translation>Doppelter Kunde</translation>
    </message>
    <message>
        <source>Partial list</source>
        <translation>Unvollständige Liste</translation>
    </message>
    <message>
        <source>Checkout without a subscription</source>
        <translation>Checkout ohne Abo</translation>
    </message>
    <message>
        <source>Failed event</source>
        <translation>Fehlgeschlagenes Ereignis</translation>
    </message>
    <message>
        <source>Missed webhook: out of date</source>
        <translation>Webhook verpasst: veraltet</translation>
    </message>
    <message>
        <source>Missing at Stripe</source>
        <translation>Fehlt bei Stripe</translation>
    </message>
    <message>
        <source>Outcome unknown</source>
        <translation>Ausgang unbekannt</translation>
    </message>
    <message>
        <source>Usage not sent</source>
        <translation>Nutzung nicht gesendet</translation>
    </message>
    <message>
        <source>The app&apos;s table is wrong</source>
        <translation>Tabelle der App ist falsch</translation>
    </message>
    <message>
        <source>Not in the app&apos;s table</source>
        <translation>Nicht in der Tabelle der App</translation>
    </message>
    <message>
        <source>Two subscriptions bill one user in one app.</source>
        <translation>Einem Nutzer werden in einer App zwei Abos berechnet.</translation>
    </message>
    <message>
        <source>One user has two live customers in one app.</source>
        <translation>Ein Nutzer hat in einer App zwei bestehende Kunden.</translation>
    </message>
    <message>
        <source>Stripe sent only some of the items or lines.</source>
        <translation>Stripe hat nur einen Teil der Posten oder Positionen gesendet.</translation>
    </message>
    <message>
        <source>The period ended over three days ago.</source>
        <translation>Der Zeitraum endete vor über drei Tagen.</translation>
    </message>
    <message>
        <source>It was paid over an hour ago.</source>
        <translation>Er wurde vor über einer Stunde bezahlt.</translation>
    </message>
    <message>
        <source>The event is kept, but could not be applied.</source>
        <translation>Das Ereignis ist gespeichert, ließ sich aber nicht anwenden.</translation>
    </message>
    <message>
        <source>Stripe has it, and Billhook does not.</source>
        <translation>Stripe hat es, Billhook nicht.</translation>
    </message>
    <message>
        <source>Stripe has a newer version than Billhook.</source>
        <translation>Stripe hat eine neuere Version als Billhook.</translation>
    </message>
    <message>
        <source>Billhook has it, and Stripe does not.</source>
        <translation>Billhook hat es, Stripe nicht.</translation>
    </message>
    <message>
        <source>Stripe may or may not have acted.</source>
        <translation>Ob Stripe es ausgeführt hat, ist unklar.</translation>
    </message>
    <message>
        <source>Stripe did not take it, so it was never billed.</source>
        <translation>Stripe hat sie nicht angenommen, daher wurde sie nie abgerechnet.</translation>
    </message>
    <message>
        <source>It gives a user more, or less, than they pay for.</source>
        <translation>Sie gibt einem Nutzer mehr oder weniger, als er bezahlt.</translation>
    </message>
    <message>
        <source>A paying user has no row.</source>
        <translation>Ein zahlender Nutzer hat keine Zeile.</translation>
    </message>
    <message>
        <source>Subscription %1 has the price %2, which no plan lists.</source>
        <translation>Abo %1 hat den Preis %2, den kein Tarif nennt.</translation>
    </message>
    <message>
        <source>One user is billed more than once for %1, by %2.</source>
        <translation>Einem Nutzer wird %1 mehrfach berechnet, durch %2.</translation>
    </message>
    <message>
        <source>User %1 has more than one customer in %2: %3.</source>
        <translation>Nutzer %1 hat in %2 mehr als einen Kunden: %3.</translation>
    </message>
    <message>
        <source>Stripe sent only some of the items or lines of %1.</source>
        <translation>Stripe hat nur einen Teil der Posten oder Positionen von %1 gesendet.</translation>
    </message>
    <message>
        <source>The period of %1 ended on %2, and no renewal or end has been seen.</source>
        <translation>Der Zeitraum von %1 endete am %2, und weder Verlängerung noch Ende wurden gemeldet.</translation>
    </message>
    <message>
        <source>Checkout %1 was paid over an hour ago, and its subscription has not been seen.</source>
        <translation>Checkout %1 wurde vor über einer Stunde bezahlt, und sein Abo wurde nicht gemeldet.</translation>
    </message>
    <message>
        <source>Stripe has the %1, but its webhook never arrived.</source>
        <translation>Stripe hat %1, aber der Webhook dazu kam nie an.</translation>
    </message>
    <message>
        <source>A webhook about the %1 never arrived: %2.</source>
        <translation>Ein Webhook zu %1 kam nie an: %2.</translation>
    </message>
    <message>
        <source>%1 is %2 here, and %3 at Stripe</source>
        <translation>%1 ist hier %2, bei Stripe %3</translation>
    </message>
    <message>
        <source>Billhook has the %1, and Stripe does not.</source>
        <translation>Billhook hat %1, Stripe nicht.</translation>
    </message>
    <message>
        <source>This usage was never billed: %1</source>
        <translation>Diese Nutzung wurde nie abgerechnet: %1</translation>
    </message>
    <message>
        <source>The app&apos;s own table is wrong about user %1: %2.</source>
        <translation>Die Tabelle der App ist bei Nutzer %1 falsch: %2.</translation>
    </message>
    <message>
        <source>%1 is %3 there, but should be %2</source>
        <translation>%1 ist dort %3, sollte aber %2 sein</translation>
    </message>
    <message>
        <source>User %1 pays for %2, but has no row in the app&apos;s own table.</source>
        <translation>Nutzer %1 zahlt für %2, hat aber keine Zeile in der Tabelle der App.</translation>
    </message>
    <message>
        <source>Event %1 could not be applied: %2.</source>
        <translation>Ereignis %1 ließ sich nicht anwenden: %2.</translation>
    </message>
    <message>
        <source>a price that a plan lists</source>
        <translation>ein Preis, den ein Tarif nennt</translation>
    </message>
    <message>
        <source>one</source>
        <translation>nur 1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>a user</source>
        <translation>ein Nutzer</translation>
    </message>
    <message>
        <source>cut short</source>
        <translation>gekürzt</translation>
    </message>
    <message>
        <source>whole</source>
        <translation>vollständig</translation>
    </message>
    <message>
        <source>a renewal, or an end</source>
        <translation>Verlängerung oder Ende</translation>
    </message>
    <message>
        <source>never seen</source>
        <translation>nie gemeldet</translation>
    </message>
    <message>
        <source>applied</source>
        <translation>angewendet</translation>
    </message>
    <message>
        <source>known to be done</source>
        <translation>nachweislich erledigt</translation>
    </message>
    <message>
        <source>Billhook has</source>
        <translation>Billhook hat</translation>
    </message>
    <message>
        <source>Stripe has</source>
        <translation>Stripe hat</translation>
    </message>
    <message>
        <source>Pays for</source>
        <translation>Zahlt für</translation>
    </message>
    <message>
        <source>The app says</source>
        <translation>Laut App</translation>
    </message>
    <message>
        <source>Should be</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>as of an imported file</source>
        <translation>laut einer importierten Datei</translation>
    </message>
    <message>
        <source>as read from Stripe on %1</source>
        <translation>laut Abruf von Stripe am %1</translation>
    </message>
    <message>
        <source>as of %1 on %2</source>
        <translation>laut %1 vom %2</translation>
    </message>
    <message>
        <source>Its price %1 belongs to no app, so it gives no tier.</source>
        <translation>Sein Preis %1 gehört zu keiner App, daher gibt es keine Stufe.</translation>
    </message>
    <message>
        <source>It holds no plan, so it gives no tier.</source>
        <translation>Es enthält keinen Tarif und gibt daher keine Stufe.</translation>
    </message>
    <message>
        <source>Its price %1 belongs to no plan of %2, so it gives no tier.</source>
        <translation>Sein Preis %1 gehört zu keinem Tarif von %2, daher gibt es keine Stufe.</translation>
    </message>
    <message>
        <source>Stripe sent only some of its items, so it keeps %1 from %2.</source>
        <translation>Stripe hat nur einen Teil seiner Posten gesendet, daher behält es %1 aus %2.</translation>
    </message>
    <message>
        <source>Its price %1 belongs to no plan of %2, so it keeps %3 from %4.</source>
        <translation>Sein Preis %1 gehört zu keinem Tarif von %2, daher behält es %3 aus %4.</translation>
    </message>
    <message>
        <source>Its founder price %1 is for %2.</source>
        <translation>Sein Gründerpreis %1 gilt für %2.</translation>
    </message>
    <message>
        <source>Its price %1 is for %2.</source>
        <translation>Sein Preis %1 gilt für %2.</translation>
    </message>
    <message>
        <source>an unknown date</source>
        <translation>unbekanntem Datum</translation>
    </message>
    <message>
        <source>Invoice %1 has been unpaid since %2.</source>
        <translation>Rechnung %1 ist seit %2 unbezahlt.</translation>
    </message>
    <message>
        <source>It has been past due since %1.</source>
        <translation>Es ist seit %1 überfällig.</translation>
    </message>
    <message>
        <source>The first sign was %1.</source>
        <translation>Das erste Anzeichen war %1.</translation>
    </message>
    <message>
        <source>Grace lasts until %1.</source>
        <translation>Die Kulanz läuft bis %1.</translation>
    </message>
    <message>
        <source>Grace ran out on %1.</source>
        <translation>Die Kulanz endete am %1.</translation>
    </message>
    <message>
        <source>No grace limit is set, so access lasts while Stripe retries.</source>
        <translation>Die Kulanz ist nicht begrenzt, daher bleibt der Zugang, solange Stripe es erneut versucht.</translation>
    </message>
    <message>
        <source>Checkout %1 is complete, but its payment has not settled, %2.</source>
        <translation>Checkout %1 ist abgeschlossen, aber die Zahlung ist noch nicht eingegangen, %2.</translation>
    </message>
    <message>
        <source>Checkout %1 is paid, but gives no tier: it names none, or its customer is deleted.</source>
        <translation>Checkout %1 ist bezahlt, gibt aber keine Stufe: Er nennt keine, oder sein Kunde ist gelöscht.</translation>
    </message>
    <message>
        <source>Checkout %1 is paid, %2. It gives %3 until its subscription is seen.</source>
        <translation>Checkout %1 ist bezahlt, %2. Er gibt %3, bis sein Abo gemeldet wird.</translation>
    </message>
    <message>
        <source>User %1 is named in the metadata of %2.</source>
        <translation>Nutzer %1 steht in den Metadaten von %2.</translation>
    </message>
    <message>
        <source>User %1 is the client reference of %2.</source>
        <translation>Nutzer %1 ist die Client-Referenz von %2.</translation>
    </message>
    <message>
        <source>The app&apos;s own table gives %1 to user %2.</source>
        <translation>Die Tabelle der App ordnet %1 dem Nutzer %2 zu.</translation>
    </message>
    <message>
        <source>User %1 matches %2 by email alone.</source>
        <translation>Nutzer %1 passt nur über die E-Mail-Adresse zu %2.</translation>
    </message>
    <message>
        <source>Nothing on %1 names a user.</source>
        <translation>Bei %1 ist nirgends ein Nutzer genannt.</translation>
    </message>
    <message>
        <source>Price %1 sets the flags %2.</source>
        <translation>Preis %1 setzt die Flags %2.</translation>
    </message>
    <message>
        <source>Add-on %1 × %2 adds to %3.</source>
        <translation>Add-on %1 × %2 erhöht %3.</translation>
    </message>
    <message>
        <source>Checkout %1 bought the pack &quot;%2&quot;, which the app does not list.</source>
        <translation>Mit Checkout %1 wurde das Paket „%2“ gekauft, das die App nicht nennt.</translation>
    </message>
    <message>
        <source>Subscription %1 has the status %2, %3.</source>
        <translation>Abo %1 hat den Status %2, %3.</translation>
    </message>
    <message>
        <source>Its customer %1 is deleted, which ends it.</source>
        <translation>Sein Kunde %1 ist gelöscht, damit endet es.</translation>
    </message>
    <message>
        <source>It is set to end on %1.</source>
        <translation>Es soll am %1 enden.</translation>
    </message>
    <message>
        <source>It was set to end on %1, which has passed.</source>
        <translation>Es sollte am %1 enden, und das ist vorbei.</translation>
    </message>
    <message>
        <source>Its latest invoice %1 has been paid since.</source>
        <translation>Seine letzte Rechnung %1 wurde inzwischen bezahlt.</translation>
    </message>
    <message>
        <source>Collection is paused, which leaves access as it is.</source>
        <translation>Der Einzug ist pausiert; der Zugang bleibt davon unberührt.</translation>
    </message>
    <message>
        <source>No subscription, paid checkout or grant gives access.</source>
        <translation>Kein Abo, kein bezahlter Checkout und keine Freischaltung gibt Zugang.</translation>
    </message>
    <message>
        <source>Subscription %1 is running too, but gives no higher tier.</source>
        <translation>Abo %1 läuft ebenfalls, gibt aber keine höhere Stufe.</translation>
    </message>
    <message>
        <source>Subscription %1 has the status %2, and gives nothing.</source>
        <translation>Abo %1 hat den Status %2 und gibt nichts.</translation>
    </message>
    <message>
        <source>%1 names this user, but nothing says which app it is for.</source>
        <translation>%1 nennt diesen Nutzer, aber es ist nicht erkennbar, für welche App.</translation>
    </message>
    <message>
        <source>Subscription went from %1 to %2</source>
        <translation>Abo wechselte von „%1“ zu „%2“</translation>
    </message>
    <message>
        <source>Plan changed from %1 to %2</source>
        <translation>Tarif von %1 zu %2 geändert</translation>
    </message>
    <message>
        <source>Set to cancel</source>
        <translation>Kündigung vorgemerkt</translation>
    </message>
    <message>
        <source>Cancellation undone</source>
        <translation>Kündigung zurückgenommen</translation>
    </message>
    <message>
        <source>Collection paused</source>
        <translation>Einzug pausiert</translation>
    </message>
    <message>
        <source>Collection resumed</source>
        <translation>Einzug fortgesetzt</translation>
    </message>
    <message>
        <source>Renewed until %1</source>
        <translation>Verlängert bis %1</translation>
    </message>
    <message>
        <source>Began a trial of %1</source>
        <translation>Testphase für %1 begonnen</translation>
    </message>
    <message>
        <source>Subscribed to %1</source>
        <translation>%1 abonniert</translation>
    </message>
    <message>
        <source>Subscription ended</source>
        <translation>Abo beendet</translation>
    </message>
    <message>
        <source>The trial ends soon</source>
        <translation>Die Testphase endet bald</translation>
    </message>
    <message>
        <source>Invoice %1</source>
        <translation>Rechnung %1</translation>
    </message>
    <message>
        <source>Paid %1</source>
        <translation>%1 bezahlt</translation>
    </message>
    <message>
        <source>Payment of %1 failed</source>
        <translation>Zahlung von %1 fehlgeschlagen</translation>
    </message>
    <message>
        <source>%1, attempt %2</source>
        <translation>%1, Versuch %2</translation>
    </message>
    <message>
        <source>Payment of %1 needs the customer&apos;s approval</source>
        <translation>Zahlung von %1 muss vom Kunden bestätigt werden</translation>
    </message>
    <message>
        <source>Billed %1</source>
        <translation>%1 in Rechnung gestellt</translation>
    </message>
    <message>
        <source>Invoice of %1 voided</source>
        <translation>Rechnung über %1 storniert</translation>
    </message>
    <message>
        <source>Invoice of %1 written off</source>
        <translation>Rechnung über %1 abgeschrieben</translation>
    </message>
    <message>
        <source>Charged %1</source>
        <translation>%1 abgebucht</translation>
    </message>
    <message>
        <source>Charge of %1 failed</source>
        <translation>Abbuchung von %1 fehlgeschlagen</translation>
    </message>
    <message>
        <source>Refunded %1</source>
        <translation>%1 erstattet</translation>
    </message>
    <message>
        <source>Credit note of %1 issued</source>
        <translation>Gutschrift über %1 ausgestellt</translation>
    </message>
    <message>
        <source>Checkout paid</source>
        <translation>Checkout bezahlt</translation>
    </message>
    <message>
        <source>Checkout complete, but not paid</source>
        <translation>Checkout abgeschlossen, aber nicht bezahlt</translation>
    </message>
    <message>
        <source>%1 created</source>
        <translation>%1 erstellt</translation>
    </message>
    <message>
        <source>%1 deleted</source>
        <translation>%1 gelöscht</translation>
    </message>
    <message>
        <source>%1 updated</source>
        <translation>%1 aktualisiert</translation>
    </message>
    <message>
        <source>%1 read from Stripe</source>
        <translation>%1 von Stripe gelesen</translation>
    </message>
    <message>
        <source>%1 read from a file</source>
        <translation>%1 aus einer Datei gelesen</translation>
    </message>
    <message>
        <source>Subscribed</source>
        <translation>Abonniert</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>who, and what they did</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 tried: %2 (%3)</source>
        <translation>%1 hat versucht: %2 (%3)</translation>
    </message>
    <message>
        <source>Reason: %1</source>
        <translation>Grund: %1</translation>
    </message>
    <message>
        <source>Ignored: this type is not mirrored</source>
        <translation>Ignoriert: Dieser Typ wird nicht gespiegelt</translation>
    </message>
    <message>
        <source>Ignored: its object has no id</source>
        <translation>Ignoriert: Das Objekt hat keine ID</translation>
    </message>
    <message>
        <source>Ignored: a thin event carries no object</source>
        <translation>Ignoriert: Ein Thin-Ereignis enthält kein Objekt</translation>
    </message>
    <message>
        <source>Ignored: it is from the other mode, test or live</source>
        <translation>Ignoriert: Es stammt aus dem anderen Modus (Test oder Live)</translation>
    </message>
    <message>
        <source>Ignored: it is from a connected account</source>
        <translation>Ignoriert: Es stammt von einem verbundenen Konto</translation>
    </message>
    <message>
        <source>Could not be applied: %1</source>
        <translation>Ließ sich nicht anwenden: %1</translation>
    </message>
    <message>
        <source>The payment of %1 failed on %2.</source>
        <translation>Die Zahlung von %1 ist am %2 fehlgeschlagen.</translation>
    </message>
    <message>
        <source>An invoice of %1 has been past due since %2.</source>
        <translation>Eine Rechnung über %1 ist seit %2 überfällig.</translation>
    </message>
    <message>
        <source>A payment is past due.</source>
        <translation>Eine Zahlung ist überfällig.</translation>
    </message>
    <message numerus="yes">
        <source>%1 allows %n day(s) of grace.</source>
        <translation>
            <numerusform>%1 gewährt %n Tag Kulanz.</numerusform>
            <numerusform>%1 gewährt %n Tage Kulanz.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stripe&apos;s next try is set for %1.</source>
        <translation>Nächster Versuch von Stripe: %1.</translation>
    </message>
    <message>
        <source>The subscription is cancelled, and will not renew.</source>
        <translation>Das Abo ist gekündigt und wird nicht verlängert.</translation>
    </message>
    <message>
        <source>The subscription is active, with collection paused.</source>
        <translation>Das Abo ist aktiv, der Einzug pausiert.</translation>
    </message>
    <message>
        <source>The subscription is active, for a period that runs to %1.</source>
        <translation>Das Abo ist aktiv, der Zeitraum läuft bis %1.</translation>
    </message>
    <message>
        <source>The subscription is active.</source>
        <translation>Das Abo ist aktiv.</translation>
    </message>
    <message>
        <source>The customer was deleted in Stripe.</source>
        <translation>Der Kunde wurde in Stripe gelöscht.</translation>
    </message>
    <message>
        <source>The subscription ended on %1.</source>
        <translation>Das Abo endete am %1.</translation>
    </message>
    <message>
        <source>The subscription has ended.</source>
        <translation>Das Abo ist beendet.</translation>
    </message>
    <message>
        <source>The trial runs to %1.</source>
        <translation>Die Testphase läuft bis %1.</translation>
    </message>
    <message>
        <source>The trial is running.</source>
        <translation>Die Testphase läuft.</translation>
    </message>
    <message>
        <source>Stripe has stopped trying to collect the renewal.</source>
        <translation>Stripe versucht nicht mehr, die Verlängerung einzuziehen.</translation>
    </message>
    <message>
        <source>The subscription is paused.</source>
        <translation>Das Abo ist pausiert.</translation>
    </message>
    <message>
        <source>The first payment has not gone through.</source>
        <translation>Die erste Zahlung ist nicht eingegangen.</translation>
    </message>
    <message>
        <source>The status &quot;%1&quot; grants nothing.</source>
        <translation>Der Status „%1“ gibt keinen Zugang.</translation>
    </message>
    <message>
        <source>Keeps %1 until %2</source>
        <translation>Behält %1 bis %2</translation>
    </message>
    <message>
        <source>Keeps %1 while Stripe retries</source>
        <translation>Behält %1, solange Stripe es erneut versucht</translation>
    </message>
    <message>
        <source>A checkout is paid, but gives no tier, and its subscription has not been seen.</source>
        <translation>Ein Checkout ist bezahlt, gibt aber keine Stufe, und sein Abo wurde nicht gemeldet.</translation>
    </message>
    <message>
        <source>A checkout is complete, but its payment has not settled.</source>
        <translation>Ein Checkout ist abgeschlossen, aber die Zahlung ist noch nicht eingegangen.</translation>
    </message>
    <message>
        <source>No subscription has been seen.</source>
        <translation>Es wurde kein Abo gemeldet.</translation>
    </message>
    <message>
        <source>It has a price that no plan lists.</source>
        <translation>Es hat einen Preis, den kein Tarif nennt.</translation>
    </message>
    <message>
        <source>The checkout is paid. Its subscription has not been seen yet.</source>
        <translation>Der Checkout ist bezahlt. Sein Abo wurde noch nicht gemeldet.</translation>
    </message>
    <message>
        <source>Trialing</source>
        <translation>Testphase</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Lapsed</source>
        <translation>Verfallen</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>None</source>
        <comment>access</comment>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Coupon</source>
        <translation>Gutschein</translation>
    </message>
    <message>
        <source>Discount</source>
        <translation>Rabatt</translation>
    </message>
    <message>
        <source>Subscription</source>
        <translation>Abo</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Zeitplan</translation>
    </message>
    <message>
        <source>Invoice</source>
        <translation>Rechnung</translation>
    </message>
    <message>
        <source>Invoice payment</source>
        <translation>Rechnungszahlung</translation>
    </message>
    <message>
        <source>Checkout</source>
        <translation>Checkout</translation>
    </message>
    <message>
        <source>Charge</source>
        <translation>Abbuchung</translation>
    </message>
    <message>
        <source>Refund</source>
        <translation>Rückerstattung</translation>
    </message>
    <message>
        <source>Credit note</source>
        <translation>Gutschrift</translation>
    </message>
    <message>
        <source>Dispute</source>
        <translation>Anfechtung</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Gekündigt</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Abgeschlossen</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Gelöscht</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Abgelaufen</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>Never paid</source>
        <translation>Nie bezahlt</translation>
    </message>
    <message>
        <source>Past due</source>
        <translation>Überfällig</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Ausstehend</translation>
    </message>
    <message>
        <source>Succeeded</source>
        <translation>Erfolgreich</translation>
    </message>
    <message>
        <source>Written off</source>
        <translation>Abgeschrieben</translation>
    </message>
    <message>
        <source>Unpaid</source>
        <translation>Unbezahlt</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>Storniert</translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n day(s)</source>
        <translation>
            <numerusform>%1 pro Tag</numerusform>
            <numerusform>%1 alle %n Tage</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n week(s)</source>
        <translation>
            <numerusform>%1 pro Woche</numerusform>
            <numerusform>%1 alle %n Wochen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n month(s)</source>
        <translation>
            <numerusform>%1 pro Monat</numerusform>
            <numerusform>%1 alle %n Monate</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n year(s)</source>
        <translation>
            <numerusform>%1 pro Jahr</numerusform>
            <numerusform>%1 alle %n Jahre</numerusform>
        </translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Nicht fällig</translation>
    </message>
    <message>
        <source>1–30 days</source>
        <translation>1–30 Tage</translation>
    </message>
    <message>
        <source>31–60 days</source>
        <translation>31–60 Tage</translation>
    </message>
    <message>
        <source>61–90 days</source>
        <translation>61–90 Tage</translation>
    </message>
    <message>
        <source>Over 90 days</source>
        <translation>Über 90 Tage</translation>
    </message>
    <message>
        <source>Open invoices by days past due</source>
        <translation>Offene Rechnungen nach Tagen seit Fälligkeit</translation>
    </message>
    <message>
        <source>Invoices of %1: %2 in all, %3 reviewed, %4 flagged, %5 still to review.</source>
        <translation>Rechnungen für %1: %2 insgesamt, %3 geprüft, %4 beanstandet, %5 noch zu prüfen.</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>Ausnahmen</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>Ausnahme</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Ungeprüft</translation>
    </message>
    <message>
        <source>Each exception</source>
        <translation>Alle Ausnahmen einzeln</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Exceptions are those still open today, less those of invoices issued later.</source>
        <translation>Gezeigt werden die heute noch offenen Ausnahmen, außer bei später ausgestellten Rechnungen.</translation>
    </message>
    <message>
        <source>The amount of %1 is too large to add up.</source>
        <translation>Der Betrag von %1 ist zu groß zum Summieren.</translation>
    </message>
    <message>
        <source>Founder and early-adopter prices against list</source>
        <translation>Gründer- und Early-Adopter-Preise gegenüber Listenpreis</translation>
    </message>
    <message>
        <source>Subscriptions</source>
        <translation>Abos</translation>
    </message>
    <message>
        <source>They pay</source>
        <translation>Gezahlt</translation>
    </message>
    <message>
        <source>At list</source>
        <translation>Listenpreis</translation>
    </message>
    <message>
        <source>Cost a month</source>
        <translation>Kosten/Monat</translation>
    </message>
    <message>
        <source>Cost a year</source>
        <translation>Kosten/Jahr</translation>
    </message>
    <message>
        <source>Founder prices are compared by the month with today&apos;s list prices, before coupons and add-ons.</source>
        <translation>Gründerpreise werden pro Monat mit den heutigen Listenpreisen verglichen, vor Gutscheinen und Add-ons.</translation>
    </message>
    <message numerus="yes">
        <source>It leaves out %Ln subscription(s) with no list price to compare.</source>
        <translation>
            <numerusform>%Ln Abo ohne vergleichbaren Listenpreis ist nicht enthalten.</numerusform>
            <numerusform>%Ln Abos ohne vergleichbaren Listenpreis sind nicht enthalten.</numerusform>
        </translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Expansion</source>
        <translation>Ausbau</translation>
    </message>
    <message>
        <source>Contraction</source>
        <translation>Rückgang</translation>
    </message>
    <message>
        <source>Churn</source>
        <translation>Abwanderung</translation>
    </message>
    <message>
        <source>Reactivation</source>
        <translation>Reaktivierung</translation>
    </message>
    <message>
        <source>Paying since</source>
        <translation>Zahlt seit</translation>
    </message>
    <message>
        <source>MRR movements</source>
        <translation>MRR-Bewegungen</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Customers at start</source>
        <translation>Kunden zu Beginn</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>Verloren</translation>
    </message>
    <message>
        <source>Customer churn</source>
        <translation>Kundenabwanderung</translation>
    </message>
    <message>
        <source>Gross MRR churn</source>
        <translation>MRR-Abwanderung brutto</translation>
    </message>
    <message>
        <source>Net MRR churn</source>
        <translation>MRR-Abwanderung netto</translation>
    </message>
    <message>
        <source>MRR</source>
        <translation>MRR</translation>
    </message>
    <message>
        <source>Left out, as they cannot be valued</source>
        <translation>Nicht enthalten, da nicht bewertbar</translation>
    </message>
    <message>
        <source>MRR at each month&apos;s end</source>
        <translation>MRR am jeweiligen Monatsende</translation>
    </message>
    <message>
        <source>%1 (from invoices)</source>
        <translation>%1 (aus Rechnungen)</translation>
    </message>
    <message>
        <source>No app</source>
        <translation>Keine App</translation>
    </message>
    <message numerus="yes">
        <source>For %Ln subscription(s), the journal has no history of some of this time. There, MRR comes from the periods of invoice lines, or with no invoice, from the earliest state known.</source>
        <translation>
            <numerusform>Für %Ln Abo hat das Journal für einen Teil dieser Zeit keinen Verlauf. Dort stammt der MRR aus den Zeiträumen der Rechnungspositionen oder, ohne Rechnung, aus dem frühesten bekannten Stand.</numerusform>
            <numerusform>Für %Ln Abos hat das Journal für einen Teil dieser Zeit keinen Verlauf. Dort stammt der MRR aus den Zeiträumen der Rechnungspositionen oder, ohne Rechnung, aus dem frühesten bekannten Stand.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>MRR leaves out %Ln subscription(s) for some of this time, for want of a price&apos;s tiers, its currency or a coupon. A full sync reads those.</source>
        <translation>
            <numerusform>Der MRR lässt %Ln Abo für einen Teil dieser Zeit aus, weil die Staffeln eines Preises, seine Währung oder ein Gutschein fehlen. Eine vollständige Synchronisierung liest sie.</numerusform>
            <numerusform>Der MRR lässt %Ln Abos für einen Teil dieser Zeit aus, weil die Staffeln eines Preises, seine Währung oder ein Gutschein fehlen. Eine vollständige Synchronisierung liest sie.</numerusform>
        </translation>
    </message>
    <message>
        <source>MRR by currency</source>
        <translation>MRR nach Währung</translation>
    </message>
    <message>
        <source>MRR by app</source>
        <translation>MRR nach App</translation>
    </message>
    <message>
        <source>MRR by plan</source>
        <translation>MRR nach Tarif</translation>
    </message>
    <message>
        <source>The PDF could not be made (libharu error %1).</source>
        <translation>Das PDF konnte nicht erstellt werden (libharu-Fehler %1).</translation>
    </message>
    <message>
        <source>As of %1</source>
        <translation>Stand: %1</translation>
    </message>
    <message>
        <source>times and months in %1</source>
        <translation>Zeiten und Monate in %1</translation>
    </message>
    <message>
        <source>all apps</source>
        <translation>alle Apps</translation>
    </message>
    <message>
        <source>only %1</source>
        <translation>nur %1</translation>
    </message>
    <message>
        <source>Movements</source>
        <translation>Bewegungen</translation>
    </message>
    <message>
        <source>Aging</source>
        <translation>Fälligkeiten</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>Umsatz</translation>
    </message>
    <message>
        <source>Failed payments</source>
        <translation>Zahlungsfehler</translation>
    </message>
    <message>
        <source>Founder prices</source>
        <translation>Gründerpreise</translation>
    </message>
    <message>
        <source>Month end</source>
        <translation>Monatsabschluss</translation>
    </message>
    <message>
        <source>There is no report named %1.</source>
        <translation>Es gibt keinen Bericht namens %1.</translation>
    </message>
    <message numerus="yes">
        <source>The latest changes of %Ln customer(s) are not in these figures yet.</source>
        <translation>
            <numerusform>Die letzten Änderungen von %Ln Kunden fehlen in diesen Zahlen noch.</numerusform>
            <numerusform>Die letzten Änderungen von %Ln Kunden fehlen in diesen Zahlen noch.</numerusform>
        </translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>And %1 more, which CSV and XLSX have.</source>
        <translation>Und %1 mehr, in CSV und XLSX enthalten.</translation>
    </message>
    <message>
        <source>Invoiced</source>
        <translation>Fakturiert</translation>
    </message>
    <message>
        <source>Collected</source>
        <translation>Eingezogen</translation>
    </message>
    <message>
        <source>Refunded</source>
        <translation>Erstattet</translation>
    </message>
    <message>
        <source>Credited</source>
        <translation>Gutgeschrieben</translation>
    </message>
    <message>
        <source>Revenue by month</source>
        <translation>Umsatz nach Monat</translation>
    </message>
    <message>
        <source>Invoiced includes tax, and both are before credit notes. What is voided comes off in the month it was voided.</source>
        <translation>„Fakturiert“ enthält die Steuer; beides gilt vor Gutschriften. Stornos werden im Monat der Stornierung abgezogen.</translation>
    </message>
    <message>
        <source>Collected is what invoices and Checkout took, before fees and disputes. Refunded is every refund, and Credited leaves refunds out.</source>
        <translation>„Eingezogen“ sind die Einnahmen aus Rechnungen und Checkout, vor Gebühren und Anfechtungen. „Erstattet“ umfasst jede Rückerstattung, „Gutgeschrieben“ keine.</translation>
    </message>
    <message numerus="yes">
        <source>The refunds of %Ln charge(s) have no date, and are put at the charge&apos;s last event. A full sync reads their dates.</source>
        <translation>
            <numerusform>Die Rückerstattungen von %Ln Abbuchung haben kein Datum und zählen zum letzten Ereignis der Abbuchung. Eine vollständige Synchronisierung liest ihr Datum.</numerusform>
            <numerusform>Die Rückerstattungen von %Ln Abbuchungen haben kein Datum und zählen zum letzten Ereignis der jeweiligen Abbuchung. Eine vollständige Synchronisierung liest ihr Datum.</numerusform>
        </translation>
    </message>
    <message>
        <source>Failed payments by month of issue</source>
        <translation>Zahlungsfehler nach Ausstellungsmonat</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Nachgezahlt</translation>
    </message>
    <message>
        <source>Rate</source>
        <comment>the share that recovered</comment>
        <translation>Quote</translation>
    </message>
    <message>
        <source>At risk</source>
        <translation>Gefährdet</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Noch offen</translation>
    </message>
    <message>
        <source>Given up</source>
        <translation>Aufgegeben</translation>
    </message>
    <message>
        <source>reviewed an invoice</source>
        <translation>hat eine Rechnung geprüft</translation>
    </message>
    <message>
        <source>flagged an invoice</source>
        <translation>hat eine Rechnung beanstandet</translation>
    </message>
    <message>
        <source>undid a review</source>
        <translation>hat eine Prüfung zurückgenommen</translation>
    </message>
    <message>
        <source>Mark the invoice %1 as reviewed</source>
        <translation>Rechnung %1 als geprüft markieren</translation>
    </message>
    <message>
        <source>Flag the invoice %1</source>
        <translation>Rechnung %1 beanstanden</translation>
    </message>
    <message>
        <source>Undo the review of the invoice %1</source>
        <translation>Prüfung der Rechnung %1 zurücknehmen</translation>
    </message>
    <message>
        <source>Its total was %1.</source>
        <translation>Der Gesamtbetrag war %1.</translation>
    </message>
    <message>
        <source>Up to %1 invoices can be marked at a time.</source>
        <translation>Bis zu %1 Rechnungen lassen sich auf einmal markieren.</translation>
    </message>
    <message>
        <source>A note can be up to %1 characters long.</source>
        <translation>Eine Notiz darf bis zu %1 Zeichen lang sein.</translation>
    </message>
    <message>
        <source>There is no invoice %1.</source>
        <translation>Es gibt keine Rechnung %1.</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Beanstandet</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Geprüft</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Billhook&apos;s value</source>
        <translation>Wert in Billhook</translation>
    </message>
    <message>
        <source>The other value</source>
        <translation>Anderer Wert</translation>
    </message>
    <message>
        <source>The paid tiers of %1 are: %2.</source>
        <translation>Bezahlte Stufen von %1: %2.</translation>
    </message>
    <message>
        <source>A grant can last up to 100 years.</source>
        <translation>Eine Freischaltung kann bis zu 100 Jahre dauern.</translation>
    </message>
    <message>
        <source>Give user %1 %2 until %3</source>
        <translation>%2 für Nutzer %1 bis %3 freischalten</translation>
    </message>
    <message>
        <source>Nothing changes in Stripe, and nothing is billed.</source>
        <translation>In Stripe ändert sich nichts, und nichts wird berechnet.</translation>
    </message>
    <message>
        <source>No customer is known for this user id. Check its spelling.</source>
        <translation>Zu dieser Nutzer-ID ist kein Kunde bekannt. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>The user has no grant.</source>
        <translation>Der Nutzer hat keine Freischaltung.</translation>
    </message>
    <message>
        <source>End what was granted to user %1</source>
        <translation>Freischaltung für Nutzer %1 beenden</translation>
    </message>
    <message>
        <source>This customer belongs to no app yet, so the app is needed.</source>
        <translation>Dieser Kunde gehört noch zu keiner App, daher ist die App anzugeben.</translation>
    </message>
    <message>
        <source>The customer is already linked to this user.</source>
        <translation>Der Kunde ist bereits mit diesem Nutzer verknüpft.</translation>
    </message>
    <message>
        <source>Link %1 to user %2 of %3</source>
        <translation>%1 mit Nutzer %2 von %3 verknüpfen</translation>
    </message>
    <message>
        <source>%1, by email alone</source>
        <translation>%1, nur per E-Mail-Adresse</translation>
    </message>
    <message>
        <source>User %1 loses what this customer pays for.</source>
        <translation>Nutzer %1 verliert, wofür dieser Kunde zahlt.</translation>
    </message>
    <message>
        <source>When the app&apos;s table was last read, it had no user %1.</source>
        <translation>Beim letzten Lesen enthielt die Tabelle der App keinen Nutzer %1.</translation>
    </message>
    <message>
        <source>Remove the link from %1 to user %2</source>
        <translation>Verknüpfung von %1 mit Nutzer %2 entfernen</translation>
    </message>
    <message>
        <source>Its metadata, the app&apos;s table or its email then say whose it is.</source>
        <translation>Dann bestimmen Metadaten, die Tabelle der App oder die E-Mail-Adresse, zu wem er gehört.</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>Notiz hinzufügen</translation>
    </message>
    <message>
        <source>Grant a tier</source>
        <translation>Stufe freischalten</translation>
    </message>
    <message>
        <source>granted a tier</source>
        <translation>hat eine Stufe freigeschaltet</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>End the grant</source>
        <translation>Freischaltung beenden</translation>
    </message>
    <message>
        <source>ended a grant</source>
        <translation>hat eine Freischaltung beendet</translation>
    </message>
    <message>
        <source>Link to a user</source>
        <translation>Mit Nutzer verknüpfen</translation>
    </message>
    <message>
        <source>linked the customer to a user</source>
        <translation>hat den Kunden mit einem Nutzer verknüpft</translation>
    </message>
    <message>
        <source>User id</source>
        <translation>Nutzer-ID</translation>
    </message>
    <message>
        <source>Remove the link</source>
        <translation>Verknüpfung entfernen</translation>
    </message>
    <message>
        <source>removed a link to a user</source>
        <translation>hat eine Verknüpfung mit einem Nutzer entfernt</translation>
    </message>
    <message>
        <source>added a note</source>
        <translation>hat eine Notiz hinzugefügt</translation>
    </message>
    <message>
        <source>Ends on %1</source>
        <translation>Endet am %1</translation>
    </message>
    <message>
        <source>Renews on %1</source>
        <translation>Verlängert sich am %1</translation>
    </message>
    <message>
        <source>Cancel %1 now, and refund its last invoice</source>
        <translation>%1 sofort kündigen und die letzte Rechnung erstatten</translation>
    </message>
    <message>
        <source>Cancel %1 now</source>
        <translation>%1 sofort kündigen</translation>
    </message>
    <message>
        <source>Ends now</source>
        <translation>Endet sofort</translation>
    </message>
    <message>
        <source>Nothing is refunded.</source>
        <translation>Nichts wird erstattet.</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>A refund goes with cancelling now.</source>
        <translation>Eine Rückerstattung gibt es nur bei sofortiger Kündigung.</translation>
    </message>
    <message>
        <source>It has no running period, so it can only be cancelled now.</source>
        <translation>Es hat keinen laufenden Zeitraum und lässt sich daher nur sofort kündigen.</translation>
    </message>
    <message>
        <source>It is already set to end on %1.</source>
        <translation>Es soll bereits am %1 enden.</translation>
    </message>
    <message>
        <source>Access lasts until then. It is not renewed, and nothing is refunded.</source>
        <translation>Der Zugang bleibt bis dahin. Es wird nicht verlängert, und nichts wird erstattet.</translation>
    </message>
    <message>
        <source>It is not set to cancel.</source>
        <translation>Es ist keine Kündigung vorgemerkt.</translation>
    </message>
    <message>
        <source>Undo the cancellation</source>
        <translation>Kündigung zurücknehmen</translation>
    </message>
    <message>
        <source>%1, since %2, %3 (%4)</source>
        <translation>%1, seit %2, %3 (%4)</translation>
    </message>
    <message>
        <source>The user is not billed twice.</source>
        <translation>Dem Nutzer wird nichts doppelt berechnet.</translation>
    </message>
    <message>
        <source>No such subscription bills this user twice.</source>
        <translation>Kein solches Abo wird diesem Nutzer doppelt berechnet.</translation>
    </message>
    <message>
        <source>The user keeps %1.</source>
        <translation>Der Nutzer behält %1.</translation>
    </message>
    <message>
        <source>Cancel the subscription</source>
        <translation>Abo kündigen</translation>
    </message>
    <message>
        <source>cancelled the subscription</source>
        <translation>hat das Abo gekündigt</translation>
    </message>
    <message>
        <source>Now, instead of at the end of the period</source>
        <translation>Sofort statt zum Ende des Zeitraums</translation>
    </message>
    <message>
        <source>Also refund its last invoice</source>
        <translation>Auch die letzte Rechnung erstatten</translation>
    </message>
    <message>
        <source>undid a cancellation</source>
        <translation>hat eine Kündigung zurückgenommen</translation>
    </message>
    <message>
        <source>Cancel and refund one</source>
        <translation>Eines kündigen und erstatten</translation>
    </message>
    <message>
        <source>cancelled a second subscription</source>
        <translation>hat ein zweites Abo gekündigt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <comment>a subscription</comment>
        <translation>Zu kündigen</translation>
    </message>
    <message>
        <source>Sent again by %1: %2</source>
        <translation>Erneut gesendet von %1: %2</translation>
    </message>
    <message>
        <source>Nothing was done, because something changed since the preview. Look at the new one.</source>
        <translation>Nichts wurde ausgeführt, weil sich seit der Vorschau etwas geändert hat. Sehen Sie sich die neue an.</translation>
    </message>
    <message>
        <source>Nothing was done: %1</source>
        <translation>Nichts wurde ausgeführt: %1</translation>
    </message>
    <message>
        <source>This was already done on %1, as %2. To do it again, give another reason.</source>
        <translation>Das wurde bereits am %1 erledigt, als %2. Geben Sie zum Wiederholen einen anderen Grund an.</translation>
    </message>
    <message>
        <source>It is not known whether this was done. Billhook will find out, and trying again is safe. %1</source>
        <translation>Ob dies ausgeführt wurde, ist nicht bekannt. Billhook findet es heraus, und ein erneuter Versuch ist sicher. %1</translation>
    </message>
    <message>
        <source>Only a part was done. %1</source>
        <translation>Nur ein Teil wurde ausgeführt. %1</translation>
    </message>
    <message>
        <source>It was not done. %1</source>
        <translation>Es wurde nicht ausgeführt. %1</translation>
    </message>
    <message>
        <source>A reason of up to %1 characters is needed.</source>
        <translation>Ein Grund mit bis zu %1 Zeichen ist nötig.</translation>
    </message>
    <message>
        <source>This is live mode. To go ahead, confirm with &quot;%1&quot;.</source>
        <translation>Dies ist der Live-Modus. Bestätigen Sie zum Fortfahren mit „%1“.</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Vorhanden</translation>
    </message>
    <message>
        <source>It is not on trial.</source>
        <translation>Es ist nicht in der Testphase.</translation>
    </message>
    <message>
        <source>The trial already runs to %1.</source>
        <translation>Die Testphase läuft bereits bis %1.</translation>
    </message>
    <message>
        <source>Extend the trial to %1</source>
        <translation>Testphase bis %1 verlängern</translation>
    </message>
    <message>
        <source>Trial ends</source>
        <translation>Testphase bis</translation>
    </message>
    <message>
        <source>%1 off, once</source>
        <translation>%1 Rabatt, einmalig</translation>
    </message>
    <message>
        <source>%1 off, for good</source>
        <translation>%1 Rabatt, dauerhaft</translation>
    </message>
    <message numerus="yes">
        <source>%1 off for %n month(s)</source>
        <translation>
            <numerusform>%1 Rabatt für %n Monat</numerusform>
            <numerusform>%1 Rabatt für %n Monate</numerusform>
        </translation>
    </message>
    <message>
        <source>The coupon %1 has expired, or is used up.</source>
        <translation>Der Gutschein %1 ist abgelaufen oder aufgebraucht.</translation>
    </message>
    <message>
        <source>Stripe has no coupon %1.</source>
        <translation>Stripe hat keinen Gutschein %1.</translation>
    </message>
    <message>
        <source>The subscription already has this coupon.</source>
        <translation>Das Abo hat diesen Gutschein bereits.</translation>
    </message>
    <message>
        <source>Apply the coupon %1</source>
        <translation>Gutschein %1 anwenden</translation>
    </message>
    <message>
        <source>It takes the place of the present discount.</source>
        <translation>Er ersetzt den bisherigen Rabatt.</translation>
    </message>
    <message>
        <source>Extend the trial</source>
        <translation>Testphase verlängern</translation>
    </message>
    <message>
        <source>extended the trial</source>
        <translation>hat die Testphase verlängert</translation>
    </message>
    <message>
        <source>Apply a coupon</source>
        <translation>Gutschein anwenden</translation>
    </message>
    <message>
        <source>applied a coupon</source>
        <translation>hat einen Gutschein angewendet</translation>
    </message>
    <message>
        <source>The %1 must be a whole number from 1 to %2.</source>
        <translation>%1 muss eine ganze Zahl von 1 bis %2 sein.</translation>
    </message>
    <message>
        <source>%1 has passed.</source>
        <translation>%1 liegt in der Vergangenheit.</translation>
    </message>
    <message>
        <source>Stripe has no %1 %2.</source>
        <translation>Bei Stripe nicht vorhanden: %1 %2.</translation>
    </message>
    <message>
        <source>There is no customer %1.</source>
        <translation>Es gibt keinen Kunden %1.</translation>
    </message>
    <message>
        <source>This customer belongs to no app.</source>
        <translation>Dieser Kunde gehört zu keiner App.</translation>
    </message>
    <message>
        <source>There is no customer %1. To name a user instead, add --app.</source>
        <translation>Es gibt keinen Kunden %1. Um stattdessen einen Nutzer zu nennen, ergänzen Sie --app.</translation>
    </message>
    <message>
        <source>This customer belongs to no user. Link it first.</source>
        <translation>Dieser Kunde gehört zu keinem Nutzer. Verknüpfen Sie ihn zuerst.</translation>
    </message>
    <message>
        <source>This customer has no running subscription.</source>
        <translation>Dieser Kunde hat kein laufendes Abo.</translation>
    </message>
    <message>
        <source>There is no subscription %1.</source>
        <translation>Es gibt kein Abo %1.</translation>
    </message>
    <message>
        <source>It takes one of the customer&apos;s invoices.</source>
        <translation>Dafür ist eine Rechnung des Kunden nötig.</translation>
    </message>
    <message>
        <source>There is no fix named %1.</source>
        <translation>Es gibt keine Maßnahme namens %1.</translation>
    </message>
    <message>
        <source>Only an email ties this customer to user %1. Link them first.</source>
        <translation>Nur eine E-Mail-Adresse verbindet diesen Kunden mit Nutzer %1. Verknüpfen Sie beide zuerst.</translation>
    </message>
    <message>
        <source>The customer was deleted.</source>
        <translation>Der Kunde wurde gelöscht.</translation>
    </message>
    <message>
        <source>Make a link to the billing portal</source>
        <translation>Link zum Kundenportal erstellen</translation>
    </message>
    <message>
        <source>Whoever opens it can see this customer&apos;s invoices and change their billing. Stripe lets it expire soon.</source>
        <translation>Wer ihn öffnet, kann die Rechnungen dieses Kunden sehen und seine Abrechnung ändern. Stripe lässt ihn bald ablaufen.</translation>
    </message>
    <message>
        <source>The user already has a subscription. Change its plan instead.</source>
        <translation>Der Nutzer hat bereits ein Abo. Wechseln Sie stattdessen dessen Tarif.</translation>
    </message>
    <message>
        <source>Make a checkout link for %1</source>
        <translation>Checkout-Link für %1 erstellen</translation>
    </message>
    <message>
        <source>Nothing is charged until the customer pays there. It takes the place of any checkout that the user has open.</source>
        <translation>Nichts wird abgebucht, bis der Kunde dort zahlt. Er ersetzt jeden offenen Checkout des Nutzers.</translation>
    </message>
    <message>
        <source>The founder code is not valid, so the standard price applies.</source>
        <translation>Der Gründercode ist ungültig, daher gilt der Standardpreis.</translation>
    </message>
    <message>
        <source>Copy portal link</source>
        <translation>Portal-Link kopieren</translation>
    </message>
    <message>
        <source>made a portal link</source>
        <translation>hat einen Portal-Link erstellt</translation>
    </message>
    <message>
        <source>Copy checkout link</source>
        <translation>Checkout-Link kopieren</translation>
    </message>
    <message>
        <source>made a checkout link</source>
        <translation>hat einen Checkout-Link erstellt</translation>
    </message>
    <message>
        <source>The invoice is %1.</source>
        <translation>Die Rechnung hat den Status „%1“.</translation>
    </message>
    <message>
        <source>Retry the payment of %1</source>
        <translation>Zahlung von %1 erneut versuchen</translation>
    </message>
    <message>
        <source>If the card is declined again, nothing changes.</source>
        <translation>Wird die Karte wieder abgelehnt, ändert sich nichts.</translation>
    </message>
    <message>
        <source>Void %1</source>
        <translation>%1 stornieren</translation>
    </message>
    <message>
        <source>It counts as never billed. This cannot be undone.</source>
        <translation>Sie gilt als nie gestellt. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Write off %1</source>
        <translation>%1 abschreiben</translation>
    </message>
    <message>
        <source>It counts as bad debt, and can still be paid.</source>
        <translation>Sie gilt als uneinbringlich, kann aber noch bezahlt werden.</translation>
    </message>
    <message>
        <source>Retry payment</source>
        <translation>Erneut einziehen</translation>
    </message>
    <message>
        <source>retried a payment</source>
        <translation>hat eine Zahlung erneut versucht</translation>
    </message>
    <message>
        <source>Void the invoice</source>
        <translation>Rechnung stornieren</translation>
    </message>
    <message>
        <source>voided an invoice</source>
        <translation>hat eine Rechnung storniert</translation>
    </message>
    <message>
        <source>Write off the invoice</source>
        <translation>Rechnung abschreiben</translation>
    </message>
    <message>
        <source>wrote off an invoice</source>
        <translation>hat eine Rechnung abgeschrieben</translation>
    </message>
    <message>
        <source>The subscription has no item with the price %1.</source>
        <translation>Das Abo hat keinen Posten mit dem Preis %1.</translation>
    </message>
    <message>
        <source>A metered price has no quantity.</source>
        <translation>Ein nutzungsbasierter Preis hat keine Menge.</translation>
    </message>
    <message>
        <source>The quantity is already %1.</source>
        <translation>Die Menge ist bereits %1.</translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation>Auf %1 ändern</translation>
    </message>
    <message>
        <source>The subscription already has this price. Change its quantity instead.</source>
        <translation>Das Abo hat diesen Preis bereits. Ändern Sie stattdessen die Menge.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Add-on</source>
        <translation>Add-on</translation>
    </message>
    <message>
        <source>That is the plan itself. Change the plan, or cancel.</source>
        <translation>Das ist der Tarif selbst. Wechseln Sie den Tarif oder kündigen Sie.</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>It has no add-on.</source>
        <translation>Es hat kein Add-on.</translation>
    </message>
    <message>
        <source>Change quantity</source>
        <translation>Menge ändern</translation>
    </message>
    <message>
        <source>changed a quantity</source>
        <translation>hat eine Menge geändert</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Posten</translation>
    </message>
    <message>
        <source>Add an add-on</source>
        <translation>Add-on hinzufügen</translation>
    </message>
    <message>
        <source>added an add-on</source>
        <translation>hat ein Add-on hinzugefügt</translation>
    </message>
    <message>
        <source>Remove an add-on</source>
        <translation>Add-on entfernen</translation>
    </message>
    <message>
        <source>removed an add-on</source>
        <translation>hat ein Add-on entfernt</translation>
    </message>
    <message>
        <source>It is already paused.</source>
        <translation>Es ist bereits pausiert.</translation>
    </message>
    <message>
        <source>Pause payments, and keep access</source>
        <translation>Zahlungen pausieren, Zugang behalten</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Zahlungen</translation>
    </message>
    <message>
        <source>Paused until %1</source>
        <translation>Pausiert bis %1</translation>
    </message>
    <message>
        <source>Paused until resumed</source>
        <translation>Pausiert bis zur Fortsetzung</translation>
    </message>
    <message>
        <source>Each invoice in that time is voided. One that is already open is still collected.</source>
        <translation>Jede Rechnung in dieser Zeit wird storniert. Eine bereits offene wird weiter eingezogen.</translation>
    </message>
    <message>
        <source>Only an active subscription can be paused, unless it keeps access.</source>
        <translation>Nur ein aktives Abo lässt sich pausieren, außer der Zugang bleibt erhalten.</translation>
    </message>
    <message>
        <source>Pause the subscription</source>
        <translation>Abo pausieren</translation>
    </message>
    <message>
        <source>Access stops now, and nothing is billed until it is resumed.</source>
        <translation>Der Zugang endet sofort, und bis zur Fortsetzung wird nichts berechnet.</translation>
    </message>
    <message>
        <source>The credit counts from the second of pausing, so it can be a little less.</source>
        <translation>Das Guthaben zählt ab der Sekunde des Pausierens und kann daher etwas geringer ausfallen.</translation>
    </message>
    <message>
        <source>It is not paused.</source>
        <translation>Es ist nicht pausiert.</translation>
    </message>
    <message>
        <source>Resume payments</source>
        <translation>Zahlungen fortsetzen</translation>
    </message>
    <message>
        <source>Resume the subscription</source>
        <translation>Abo fortsetzen</translation>
    </message>
    <message>
        <source>A new billing period begins now.</source>
        <translation>Jetzt beginnt ein neuer Abrechnungszeitraum.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausieren</translation>
    </message>
    <message>
        <source>paused the subscription</source>
        <translation>hat das Abo pausiert</translation>
    </message>
    <message>
        <source>Keep access, and only stop collecting payments</source>
        <translation>Zugang behalten und nur den Einzug aussetzen</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>resumed the subscription</source>
        <translation>hat das Abo fortgesetzt</translation>
    </message>
    <message>
        <source>Wait for the end of the period, with no proration</source>
        <translation>Bis zum Ende des Zeitraums warten, ohne anteilige Verrechnung</translation>
    </message>
    <message>
        <source>The subscription is set to cancel. Undo that first.</source>
        <translation>Für das Abo ist eine Kündigung vorgemerkt. Nehmen Sie sie zuerst zurück.</translation>
    </message>
    <message>
        <source>The subscription is already on this price.</source>
        <translation>Das Abo hat bereits diesen Preis.</translation>
    </message>
    <message>
        <source>Change to %1, on %2</source>
        <translation>Am %2 zu %1 wechseln</translation>
    </message>
    <message>
        <source>Change to %1, now</source>
        <translation>Sofort zu %1 wechseln</translation>
    </message>
    <message>
        <source>The new plan has no founder price, so the founder rate ends.</source>
        <translation>Der neue Tarif hat keinen Gründerpreis, daher enden die Gründerkonditionen.</translation>
    </message>
    <message>
        <source>The plan is for the first %1 subscribers. A fix is not held to that limit.</source>
        <translation>Der Tarif gilt für die ersten %1 Abonnenten. Für eine Maßnahme gilt diese Grenze nicht.</translation>
    </message>
    <message>
        <source>It is already on a founder price.</source>
        <translation>Es hat bereits einen Gründerpreis.</translation>
    </message>
    <message>
        <source>Its plan has no founder price.</source>
        <translation>Sein Tarif hat keinen Gründerpreis.</translation>
    </message>
    <message>
        <source>No change is scheduled.</source>
        <translation>Es ist keine Änderung geplant.</translation>
    </message>
    <message>
        <source>Drop the scheduled change</source>
        <translation>Geplante Änderung verwerfen</translation>
    </message>
    <message>
        <source>The subscription goes on as it is now.</source>
        <translation>Das Abo läuft unverändert weiter.</translation>
    </message>
    <message>
        <source>It belongs to no app.</source>
        <translation>Es gehört zu keiner App.</translation>
    </message>
    <message>
        <source>Change plan</source>
        <translation>Tarif wechseln</translation>
    </message>
    <message>
        <source>changed the plan</source>
        <translation>hat den Tarif gewechselt</translation>
    </message>
    <message>
        <source>Move to the founder price</source>
        <translation>Zum Gründerpreis wechseln</translation>
    </message>
    <message>
        <source>gave the founder price</source>
        <translation>hat den Gründerpreis gewährt</translation>
    </message>
    <message>
        <source>dropped a scheduled change</source>
        <translation>hat eine geplante Änderung verworfen</translation>
    </message>
    <message>
        <source>An id of up to %1 characters is needed.</source>
        <translation>Eine ID mit bis zu %1 Zeichen ist nötig.</translation>
    </message>
    <message>
        <source>%1: this is needed.</source>
        <translation>%1: Diese Angabe ist nötig.</translation>
    </message>
    <message>
        <source>%1: it can be up to %2 characters long.</source>
        <translation>%1: Bis zu %2 Zeichen sind erlaubt.</translation>
    </message>
    <message>
        <source>%1 has no option %2.</source>
        <translation>%1 hat keine Option %2.</translation>
    </message>
    <message>
        <source>This customer has more than one subscription. Name one of %1.</source>
        <translation>Dieser Kunde hat mehr als ein Abo. Nennen Sie eines davon: %1.</translation>
    </message>
    <message>
        <source>%1 already did this on %2: %3.</source>
        <translation>%1 hat das bereits am %2 getan: %3.</translation>
    </message>
    <message>
        <source>The outcome of %1 (%2) is not known yet. Try again in a few minutes.</source>
        <translation>Der Ausgang von %1 (%2) ist noch nicht bekannt. Versuchen Sie es in einigen Minuten erneut.</translation>
    </message>
    <message>
        <source>Stripe did not answer the last try. Sending it again cannot act twice.</source>
        <translation>Stripe hat auf den letzten Versuch nicht geantwortet. Erneutes Senden kann nichts doppelt ausführen.</translation>
    </message>
    <message>
        <source>The backup of %1 has left %2 on %3. Wherever it is now, it holds the details.</source>
        <translation>Das Backup vom %1 liegt nicht mehr unter %2 auf %3. Wo immer es jetzt ist, enthält es die Daten.</translation>
    </message>
    <message>
        <source>The backup of %1 still holds the details: %2 on %3.</source>
        <translation>Das Backup vom %1 enthält die Daten noch: %2 auf %3.</translation>
    </message>
    <message>
        <source>Amounts, dates, ids and access stay. Stripe and your apps keep their own records.</source>
        <translation>Beträge, Datumsangaben, IDs und Zugang bleiben. Stripe und Ihre Apps behalten ihre eigenen Datensätze.</translation>
    </message>
    <message>
        <source>Only the email ties this customer to a user of %1, so they are linked instead.</source>
        <translation>Nur die E-Mail-Adresse verbindet diesen Kunden mit einem Nutzer von %1, daher werden beide stattdessen verknüpft.</translation>
    </message>
    <message>
        <source>The user&apos;s id in %1 is an email, and it stays.</source>
        <translation>Die ID des Nutzers in %1 ist eine E-Mail-Adresse und bleibt erhalten.</translation>
    </message>
    <message>
        <source>These have the same email or user, and need a purge of their own: %1.</source>
        <translation>Diese haben dieselbe E-Mail-Adresse oder denselben Nutzer und müssen eigens bereinigt werden: %1.</translation>
    </message>
    <message>
        <source>Only an admin can purge a customer.</source>
        <translation>Nur ein Admin kann einen Kunden bereinigen.</translation>
    </message>
    <message>
        <source>A purge takes the customer&apos;s own id, which is %1.</source>
        <translation>Zum Bereinigen ist die ID des Kunden selbst nötig: %1.</translation>
    </message>
    <message>
        <source>Remove this person&apos;s details for good</source>
        <translation>Daten dieser Person endgültig entfernen</translation>
    </message>
    <message>
        <source>Names, emails, addresses, card details and notes go from everywhere, and Stripe&apos;s events do not bring them back. This cannot be undone.</source>
        <translation>Namen, E-Mail-Adressen, Anschriften, Kartendaten und Notizen werden überall entfernt, und Stripe-Ereignisse bringen sie nicht zurück. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>They were purged after the restored backup was made.</source>
        <translation>Die Daten wurden bereinigt, nachdem das wiederhergestellte Backup erstellt worden war.</translation>
    </message>
    <message>
        <source>Purge personal details</source>
        <translation>Persönliche Daten bereinigen</translation>
    </message>
    <message>
        <source>purged the personal details</source>
        <translation>hat die persönlichen Daten bereinigt</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Und %1 mehr.</translation>
    </message>
    <message>
        <source>Billhook already agrees with Stripe.</source>
        <translation>Billhook stimmt bereits mit Stripe überein.</translation>
    </message>
    <message>
        <source>Webhooks about this never arrived. Nothing changes in Stripe.</source>
        <translation>Webhooks dazu kamen nie an. In Stripe ändert sich nichts.</translation>
    </message>
    <message>
        <source>Stripe gives a %1 only with what it applies to.</source>
        <translation>Stripe liefert Objekte der Art „%1“ nur zusammen mit dem, wofür sie gelten.</translation>
    </message>
    <message>
        <source>%1 is not the id of anything that Billhook mirrors.</source>
        <translation>%1 ist keine ID von etwas, das Billhook spiegelt.</translation>
    </message>
    <message>
        <source>Billhook has no object %1.</source>
        <translation>Billhook hat kein Objekt %1.</translation>
    </message>
    <message>
        <source>It is already deleted.</source>
        <translation>Es ist bereits gelöscht.</translation>
    </message>
    <message>
        <source>Mark the %1 %2 as deleted</source>
        <translation>Als gelöscht markieren: %1 %2</translation>
    </message>
    <message>
        <source>There is no failed event %1.</source>
        <translation>Es gibt kein fehlgeschlagenes Ereignis %1.</translation>
    </message>
    <message>
        <source>Replay the event %1</source>
        <translation>Ereignis %1 neu verarbeiten</translation>
    </message>
    <message>
        <source>Reconcile a Checkout Session</source>
        <translation>Checkout-Sitzung abgleichen</translation>
    </message>
    <message>
        <source>reconciled a checkout</source>
        <translation>hat einen Checkout abgeglichen</translation>
    </message>
    <message>
        <source>Mark as deleted</source>
        <translation>Als gelöscht markieren</translation>
    </message>
    <message>
        <source>marked an object as deleted</source>
        <translation>hat ein Objekt als gelöscht markiert</translation>
    </message>
    <message>
        <source>Replay the event</source>
        <translation>Ereignis neu verarbeiten</translation>
    </message>
    <message>
        <source>replayed an event</source>
        <translation>hat ein Ereignis neu verarbeitet</translation>
    </message>
    <message>
        <source>the users table of %1: %2</source>
        <translation>Nutzertabelle von %1: %2</translation>
    </message>
    <message>
        <source>Nothing has been paid on the invoice.</source>
        <translation>Auf die Rechnung wurde nichts bezahlt.</translation>
    </message>
    <message>
        <source>It takes a paid invoice or a charge.</source>
        <translation>Dafür ist eine bezahlte Rechnung oder eine Abbuchung nötig.</translation>
    </message>
    <message>
        <source>Nothing was paid on it through Stripe.</source>
        <translation>Darauf wurde nichts über Stripe bezahlt.</translation>
    </message>
    <message>
        <source>Nothing is left to refund.</source>
        <translation>Es ist nichts mehr zu erstatten.</translation>
    </message>
    <message>
        <source>Refund %1 of %2</source>
        <translation>%1 von %2 erstatten</translation>
    </message>
    <message>
        <source>A subscription goes on, with its access. A refund cannot be undone.</source>
        <translation>Ein Abo läuft samt Zugang weiter. Eine Rückerstattung lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>The invoice bills nothing.</source>
        <translation>Die Rechnung berechnet nichts.</translation>
    </message>
    <message>
        <source>The invoice&apos;s total is only %1.</source>
        <translation>Der Gesamtbetrag der Rechnung ist nur %1.</translation>
    </message>
    <message>
        <source>Credit %1 on %2</source>
        <translation>%1 auf %2 gutschreiben</translation>
    </message>
    <message>
        <source>Owed</source>
        <translation>Geschuldet</translation>
    </message>
    <message>
        <source>Stripe emails it to the customer.</source>
        <translation>Stripe sendet sie dem Kunden per E-Mail.</translation>
    </message>
    <message>
        <source>No email is sent.</source>
        <translation>Es wird keine E-Mail gesendet.</translation>
    </message>
    <message>
        <source>This customer has never been billed, so the currency is needed.</source>
        <translation>Diesem Kunden wurde noch nie etwas berechnet, daher ist die Währung anzugeben.</translation>
    </message>
    <message>
        <source>This customer is billed in %1.</source>
        <translation>Dieser Kunde wird in %1 abgerechnet.</translation>
    </message>
    <message>
        <source>Credit the balance with %1</source>
        <translation>Guthaben um %1 erhöhen</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Guthaben</translation>
    </message>
    <message>
        <source>It is taken off the next invoices.</source>
        <translation>Es wird von den nächsten Rechnungen abgezogen.</translation>
    </message>
    <message>
        <source>invoice %1</source>
        <translation>Rechnung %1</translation>
    </message>
    <message>
        <source>Only %1 is left to refund.</source>
        <translation>Es lassen sich nur noch %1 erstatten.</translation>
    </message>
    <message>
        <source>Refund</source>
        <comment>to pay back</comment>
        <translation>Erstatten</translation>
    </message>
    <message>
        <source>gave a refund</source>
        <translation>hat eine Rückerstattung veranlasst</translation>
    </message>
    <message>
        <source>Amount, if not all</source>
        <translation>Betrag, falls nicht alles</translation>
    </message>
    <message>
        <source>Issue a credit note</source>
        <translation>Gutschrift ausstellen</translation>
    </message>
    <message>
        <source>issued a credit note</source>
        <translation>hat eine Gutschrift ausgestellt</translation>
    </message>
    <message>
        <source>Refund what was paid, instead of crediting the balance</source>
        <translation>Gezahltes erstatten, statt das Guthaben zu erhöhen</translation>
    </message>
    <message>
        <source>Have Stripe email it to the customer</source>
        <translation>Von Stripe per E-Mail an den Kunden senden lassen</translation>
    </message>
    <message>
        <source>Credit the balance</source>
        <translation>Guthaben erhöhen</translation>
    </message>
    <message>
        <source>credited the balance</source>
        <translation>hat das Guthaben erhöht</translation>
    </message>
    <message>
        <source>There is no such finding about %1 any more.</source>
        <translation>Zu %1 gibt es keinen solchen Befund mehr.</translation>
    </message>
    <message>
        <source>It is already dismissed.</source>
        <translation>Er ist bereits ausgeblendet.</translation>
    </message>
    <message>
        <source>It is open.</source>
        <translation>Er ist offen.</translation>
    </message>
    <message>
        <source>Dismiss the finding &quot;%1&quot;</source>
        <translation>Befund „%1“ ausblenden</translation>
    </message>
    <message>
        <source>Reopen the finding &quot;%1&quot;</source>
        <translation>Befund „%1“ wieder öffnen</translation>
    </message>
    <message>
        <source>The price belongs to no app yet, so the app is needed.</source>
        <translation>Der Preis gehört noch zu keiner App, daher ist die App anzugeben.</translation>
    </message>
    <message>
        <source>%1 has no plans. Set metadata.tier on the price&apos;s product in Stripe instead.</source>
        <translation>%1 hat keine Tarife. Setzen Sie stattdessen in Stripe metadata.tier am Produkt des Preises.</translation>
    </message>
    <message>
        <source>The plans of %1 are: %2.</source>
        <translation>Tarife von %1: %2.</translation>
    </message>
    <message>
        <source>Count %1 as the plan %2 of %3</source>
        <translation>%1 als Tarif %2 von %3 zählen</translation>
    </message>
    <message>
        <source>Tier of the price</source>
        <translation>Stufe des Preises</translation>
    </message>
    <message numerus="yes">
        <source>It holds for %Ln subscription(s) now. The price is recognised, but not put on sale.</source>
        <translation>
            <numerusform>Das gilt derzeit für %Ln Abo. Der Preis wird erkannt, aber nicht zum Verkauf angeboten.</numerusform>
            <numerusform>Das gilt derzeit für %Ln Abos. Der Preis wird erkannt, aber nicht zum Verkauf angeboten.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, since %2, paying</source>
        <translation>%1, seit %2, zahlend</translation>
    </message>
    <message>
        <source>%1, since %2</source>
        <translation>%1, seit %2</translation>
    </message>
    <message>
        <source>The user&apos;s customers are: %1.</source>
        <translation>Kunden des Nutzers: %1.</translation>
    </message>
    <message>
        <source>Use %1 for new checkouts of user %2</source>
        <translation>%1 für neue Checkouts von Nutzer %2 verwenden</translation>
    </message>
    <message>
        <source>New checkouts</source>
        <translation>Neue Checkouts</translation>
    </message>
    <message>
        <source>The other customers stay, and their subscriptions still count.</source>
        <translation>Die anderen Kunden bleiben, und ihre Abos zählen weiter.</translation>
    </message>
    <message>
        <source>Stripe takes no usage that is over 35 days old. Dismiss the finding.</source>
        <translation>Stripe nimmt keine Nutzung an, die über 35 Tage alt ist. Blenden Sie den Befund aus.</translation>
    </message>
    <message>
        <source>Send the usage of %1 %2 again</source>
        <translation>Nutzung von %1 %2 erneut senden</translation>
    </message>
    <message>
        <source>If Stripe has it after all, it is billed twice. Check the meter in Stripe&apos;s Dashboard first.</source>
        <translation>Hat Stripe sie doch, wird sie doppelt abgerechnet. Prüfen Sie zuerst den Zähler im Stripe-Dashboard.</translation>
    </message>
    <message>
        <source>A running console or server sends it.</source>
        <translation>Eine laufende Konsole oder ein laufender Server sendet sie.</translation>
    </message>
    <message>
        <source>If the first try did reach Stripe, this acts twice. Check Stripe&apos;s Dashboard first.</source>
        <translation>Hat der erste Versuch Stripe erreicht, wird dies doppelt ausgeführt. Prüfen Sie zuerst das Stripe-Dashboard.</translation>
    </message>
    <message>
        <source>Map the price to a plan</source>
        <translation>Preis einem Tarif zuordnen</translation>
    </message>
    <message>
        <source>mapped a price to a plan</source>
        <translation>hat einen Preis einem Tarif zugeordnet</translation>
    </message>
    <message>
        <source>Choose the customer for checkouts</source>
        <translation>Kunden für Checkouts wählen</translation>
    </message>
    <message>
        <source>chose the customer for checkouts</source>
        <translation>hat den Kunden für Checkouts gewählt</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>Erneut senden</translation>
    </message>
    <message>
        <source>sent something again</source>
        <translation>hat etwas erneut gesendet</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>dismissed a finding</source>
        <translation>hat einen Befund ausgeblendet</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>Wieder öffnen</translation>
    </message>
    <message>
        <source>reopened a finding</source>
        <translation>hat einen Befund wieder geöffnet</translation>
    </message>
    <message>
        <source>The app has no users table linked.</source>
        <translation>Mit der App ist keine Nutzertabelle verknüpft.</translation>
    </message>
    <message>
        <source>Billhook has only a CSV export of the app&apos;s table. Correct the row in the app.</source>
        <translation>Billhook hat nur einen CSV-Export der Tabelle der App. Korrigieren Sie die Zeile in der App.</translation>
    </message>
    <message>
        <source>The link to the app&apos;s table is read-only. Allow writing in Apps and prices.</source>
        <translation>Die Verknüpfung zur Tabelle der App ist schreibgeschützt. Erlauben Sie das Schreiben unter „Apps und Preise“.</translation>
    </message>
    <message>
        <source>The app&apos;s table has no user %1.</source>
        <translation>Die Tabelle der App hat keinen Nutzer %1.</translation>
    </message>
    <message>
        <source>Correct user %1 in the table %2</source>
        <translation>Nutzer %1 in der Tabelle %2 korrigieren</translation>
    </message>
    <message>
        <source>The row has changed since it was read, or this database user may not change it.</source>
        <translation>Die Zeile hat sich seit dem Lesen geändert, oder dieser Datenbanknutzer darf sie nicht ändern.</translation>
    </message>
    <message>
        <source>The user pays a price that no plan lists, so their row is not lowered. Map the price first.</source>
        <translation>Der Nutzer zahlt einen Preis, den kein Tarif nennt, daher wird seine Zeile nicht herabgestuft. Ordnen Sie zuerst den Preis zu.</translation>
    </message>
    <message>
        <source>The row names %1, which pays but belongs to no user. Link it first.</source>
        <translation>Die Zeile nennt den Kunden %1, der zahlt, aber zu keinem Nutzer gehört. Verknüpfen Sie ihn zuerst.</translation>
    </message>
    <message>
        <source>The app&apos;s row is already right.</source>
        <translation>Die Zeile der App stimmt bereits.</translation>
    </message>
    <message>
        <source>The user loses what the app gives them now. If that was a gift, grant the tier instead.</source>
        <translation>Der Nutzer verliert, was die App ihm jetzt gibt. War das ein Geschenk, schalten Sie stattdessen die Stufe frei.</translation>
    </message>
    <message>
        <source>This workspace has no Stripe key, so this goes by the events that it has.</source>
        <translation>Dieser Arbeitsbereich hat keinen Stripe-Schlüssel, daher beruht dies auf den vorhandenen Ereignissen.</translation>
    </message>
    <message>
        <source>The app has its rows kept current.</source>
        <translation>Die Zeilen der App werden aktuell gehalten.</translation>
    </message>
    <message>
        <source>No app %1 has a PostgreSQL or SQLite table linked.</source>
        <translation>Es gibt keine App %1 mit verknüpfter PostgreSQL- oder SQLite-Tabelle.</translation>
    </message>
    <message>
        <source>Writing is off, fixes or current.</source>
        <translation>Der Schreibzugriff muss off, fixes oder current sein.</translation>
    </message>
    <message>
        <source>It is already set that way.</source>
        <translation>Das ist bereits so eingestellt.</translation>
    </message>
    <message>
        <source>Change what Billhook may write to the table %1</source>
        <translation>Ändern, was Billhook in die Tabelle %1 schreiben darf</translation>
    </message>
    <message>
        <source>It changes one row at a time, and only in: %1.</source>
        <translation>Es ändert jeweils eine Zeile, und nur in: %1.</translation>
    </message>
    <message>
        <source>The rows of %1 are not being kept current. %2</source>
        <translation>Die Zeilen von %1 werden nicht aktuell gehalten. %2</translation>
    </message>
    <message>
        <source>Correct the app&apos;s row</source>
        <translation>Zeile der App korrigieren</translation>
    </message>
    <message>
        <source>corrected the app&apos;s row</source>
        <translation>hat die Zeile der App korrigiert</translation>
    </message>
    <message>
        <source>Allow or stop writing</source>
        <translation>Schreibzugriff ändern</translation>
    </message>
    <message>
        <source>changed what may be written to an app&apos;s table</source>
        <translation>hat den Schreibzugriff auf die Tabelle einer App geändert</translation>
    </message>
    <message>
        <source>A later look found no trace of it.</source>
        <translation>Eine spätere Prüfung fand keine Spur davon.</translation>
    </message>
    <message>
        <source>The answer was lost, and a later look found it done.</source>
        <translation>Die Antwort ging verloren; laut späterer Prüfung wurde es ausgeführt.</translation>
    </message>
    <message>
        <source>It was cut off before the file&apos;s free space was wiped. Purge again.</source>
        <translation>Der Vorgang brach ab, bevor der freie Platz der Datei überschrieben war. Bereinigen Sie erneut.</translation>
    </message>
    <message>
        <source>A later look found only its first steps done.</source>
        <translation>Laut späterer Prüfung wurden nur die ersten Schritte ausgeführt.</translation>
    </message>
    <message>
        <source>A pause</source>
        <translation>Eine Pause</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, ab %2</translation>
    </message>
    <message>
        <source>Discount: %1</source>
        <translation>Rabatt: %1</translation>
    </message>
    <message>
        <source>Tax: %1</source>
        <translation>Steuer: %1</translation>
    </message>
    <message>
        <source>From the customer&apos;s balance: %1</source>
        <translation>Aus dem Kundenguthaben: %1</translation>
    </message>
    <message>
        <source>This customer is sent an invoice, and no card is charged.</source>
        <translation>Dieser Kunde erhält eine Rechnung; keine Karte wird belastet.</translation>
    </message>
    <message>
        <source>The subscription is paused. Resume it first.</source>
        <translation>Das Abo ist pausiert. Setzen Sie es zuerst fort.</translation>
    </message>
    <message>
        <source>Its first payment has not gone through.</source>
        <translation>Seine erste Zahlung ist nicht eingegangen.</translation>
    </message>
    <message>
        <source>The subscription has no items.</source>
        <translation>Das Abo hat keine Posten.</translation>
    </message>
    <message>
        <source>metered</source>
        <translation>nach Nutzung</translation>
    </message>
    <message>
        <source>founder rate</source>
        <translation>Gründerpreis</translation>
    </message>
    <message>
        <source>A change is scheduled (%1), and would undo this one. Drop the scheduled change first.</source>
        <translation>Eine Änderung ist geplant (%1) und würde diese aufheben. Verwerfen Sie zuerst die geplante Änderung.</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Verworfen</translation>
    </message>
    <message>
        <source>No further invoice is due.</source>
        <translation>Keine weitere Rechnung steht an.</translation>
    </message>
    <message>
        <source>Usage from now until then comes on top.</source>
        <translation>Die Nutzung von jetzt bis dahin kommt hinzu.</translation>
    </message>
    <message>
        <source>It has no rows, or none that Billhook may see.</source>
        <translation>Sie hat keine Zeilen oder keine, die Billhook sehen darf.</translation>
    </message>
    <message>
        <source>user %1 of %2: more than one row has this id, and they differ</source>
        <translation>Nutzer %1 von %2: Mehrere Zeilen haben diese ID und weichen voneinander ab</translation>
    </message>
    <message>
        <source>More than one row of the app&apos;s table has the id %1.</source>
        <translation>Mehrere Zeilen in der Tabelle der App haben die ID %1.</translation>
    </message>
    <message>
        <source>Give a postgresql:// address, an SQLite file or a CSV file.</source>
        <translation>Geben Sie eine postgresql://-Adresse, eine SQLite-Datei oder eine CSV-Datei an.</translation>
    </message>
    <message>
        <source>Of databases, only PostgreSQL and SQLite can be linked. Export any other as CSV.</source>
        <translation>Als Datenbank lassen sich nur PostgreSQL und SQLite verknüpfen. Exportieren Sie andere als CSV.</translation>
    </message>
    <message>
        <source>Link the app&apos;s users table</source>
        <translation>Nutzertabelle der App verknüpfen</translation>
    </message>
    <message>
        <source>Unlink the app&apos;s users table</source>
        <translation>Nutzertabelle der App trennen</translation>
    </message>
    <message>
        <source>linked a users table</source>
        <translation>hat eine Nutzertabelle verknüpft</translation>
    </message>
    <message>
        <source>unlinked a users table</source>
        <translation>hat eine Nutzertabelle getrennt</translation>
    </message>
    <message>
        <source>No app %1 has a users table linked.</source>
        <translation>Es gibt keine App %1 mit verknüpfter Nutzertabelle.</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Nur Lesen</translation>
    </message>
    <message>
        <source>Fixes may correct a row</source>
        <translation>Maßnahmen dürfen eine Zeile korrigieren</translation>
    </message>
    <message>
        <source>Fixes may correct a row, and rows are kept current as events arrive</source>
        <translation>Maßnahmen dürfen eine Zeile korrigieren, und Ereignisse halten die Zeilen aktuell</translation>
    </message>
    <message>
        <source>this is not a text file; export the table as CSV</source>
        <translation>dies ist keine Textdatei; exportieren Sie die Tabelle als CSV</translation>
    </message>
    <message>
        <source>the quote that opens on line %1 never closes</source>
        <translation>das in Zeile %1 geöffnete Anführungszeichen wird nie geschlossen</translation>
    </message>
    <message>
        <source>it has %1 cells, and the header has %2; a separator in a value needs quotes</source>
        <translation>sie hat %1 Zellen, die Kopfzeile %2; ein Trennzeichen in einem Wert braucht Anführungszeichen</translation>
    </message>
    <message>
        <source>it has no user id</source>
        <translation>sie hat keine Nutzer-ID</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded the user id to %1; export it as text</source>
        <translation>eine Tabellenkalkulation hat die Nutzer-ID auf %1 gerundet; exportieren Sie sie als Text</translation>
    </message>
    <message>
        <source>it ends before its tier</source>
        <translation>sie endet vor der Stufe</translation>
    </message>
    <message>
        <source>this file is empty</source>
        <translation>diese Datei ist leer</translation>
    </message>
    <message>
        <source>The server has too many large requests at once. Try again.</source>
        <translation>Der Server hat zu viele große Anfragen gleichzeitig. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The request was not finished in time.</source>
        <translation>Die Anfrage wurde nicht rechtzeitig abgeschlossen.</translation>
    </message>
    <message>
        <source>This is not a well-formed HTTP/1 request.</source>
        <translation>Dies ist keine wohlgeformte HTTP/1-Anfrage.</translation>
    </message>
    <message>
        <source>The headers are larger than %1 KiB.</source>
        <translation>Die Header sind größer als %1 KiB.</translation>
    </message>
    <message>
        <source>The body is larger than %1 MiB.</source>
        <translation>Der Body ist größer als %1 MiB.</translation>
    </message>
    <message>
        <source>%1 holds no certificate as PEM.</source>
        <translation>%1 enthält kein Zertifikat als PEM.</translation>
    </message>
    <message>
        <source>%1 is not the certificate&apos;s private key, as PEM with no passphrase.</source>
        <translation>%1 ist nicht der private Schlüssel des Zertifikats als PEM ohne Passphrase.</translation>
    </message>
    <message>
        <source>Cannot listen on %1:%2: %3.</source>
        <translation>Empfang auf %1:%2 nicht möglich: %3.</translation>
    </message>
    <message>
        <source>another program is using that port</source>
        <translation>ein anderes Programm belegt diesen Port</translation>
    </message>
    <message>
        <source>The sandbox cannot use %1: %2</source>
        <translation>Die Sandbox kann %1 nicht verwenden: %2</translation>
    </message>
    <message>
        <source>The user id is empty.</source>
        <translation>Die Nutzer-ID ist leer.</translation>
    </message>
    <message>
        <source>There is no customer %1 in this workspace.</source>
        <translation>In diesem Arbeitsbereich gibt es keinen Kunden %1.</translation>
    </message>
    <message>
        <source>There is already an app with the id %1.</source>
        <translation>Es gibt bereits eine App mit der ID %1.</translation>
    </message>
    <message>
        <source>Someone else has changed this app meanwhile. Revert, and make your changes again.</source>
        <translation>Jemand anderes hat diese App inzwischen geändert. Verwerfen Sie Ihre Änderungen und nehmen Sie sie erneut vor.</translation>
    </message>
    <message>
        <source>The workspace now has no apps.</source>
        <translation>Der Arbeitsbereich hat jetzt keine Apps.</translation>
    </message>
    <message>
        <source>The workspace&apos;s apps are now: %1.</source>
        <translation>Apps des Arbeitsbereichs sind jetzt: %1.</translation>
    </message>
    <message>
        <source>No longer sold, but still giving their tier: %1.</source>
        <translation>Nicht mehr im Verkauf, geben aber weiter ihre Stufe: %1.</translation>
    </message>
    <message>
        <source>Now unknown, because no plan sells their tier: %1.</source>
        <translation>Jetzt unbekannt, weil kein Tarif ihre Stufe verkauft: %1.</translation>
    </message>
    <message>
        <source>This user&apos;s customer is matched by email alone. Support must confirm it, by linking the customer to the user.</source>
        <translation>Der Kunde dieses Nutzers ist nur über die E-Mail-Adresse zugeordnet. Der Support muss das bestätigen, indem er Kunde und Nutzer verknüpft.</translation>
    </message>
    <message>
        <source>This user has no customer yet. A checkout or customers/sync makes one.</source>
        <translation>Dieser Nutzer hat noch keinen Kunden. Ein Checkout oder customers/sync legt einen an.</translation>
    </message>
    <message>
        <source>This user&apos;s customer no longer exists at Stripe.</source>
        <translation>Den Kunden dieses Nutzers gibt es bei Stripe nicht mehr.</translation>
    </message>
    <message>
        <source>The plan %1 is sold out.</source>
        <translation>Der Tarif %1 ist ausverkauft.</translation>
    </message>
    <message>
        <source>This user already has a subscription.</source>
        <translation>Dieser Nutzer hat bereits ein Abo.</translation>
    </message>
    <message>
        <source>Change it in the portal.</source>
        <translation>Ändern Sie es im Portal.</translation>
    </message>
    <message>
        <source>Stripe has no such Checkout Session.</source>
        <translation>Stripe hat keine solche Checkout-Sitzung.</translation>
    </message>
    <message>
        <source>That Checkout Session is not this user&apos;s.</source>
        <translation>Diese Checkout-Sitzung gehört nicht zu diesem Nutzer.</translation>
    </message>
    <message>
        <source>The demo is in use by another program. Close it, and try again.</source>
        <translation>Ein anderes Programm verwendet die Demo. Schließen Sie es und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The workspace in %1 is not a demo. Choose another folder.</source>
        <translation>Der Arbeitsbereich in %1 ist keine Demo. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>The demo&apos;s history is not finished. Open it in the console, or run `billhook-cli init --demo`.</source>
        <translation>Der Verlauf der Demo ist nicht fertig. Öffnen Sie sie in der Konsole oder führen Sie `billhook-cli init --demo` aus.</translation>
    </message>
    <message>
        <source>Another program holds the demo&apos;s sandbox, but does not serve it.</source>
        <translation>Ein anderes Programm belegt die Sandbox der Demo, stellt sie aber nicht bereit.</translation>
    </message>
    <message>
        <source>That workspace has no products or prices yet. Run `billhook-cli sync` in it.</source>
        <translation>Dieser Arbeitsbereich hat noch keine Produkte oder Preise. Führen Sie darin `billhook-cli sync` aus.</translation>
    </message>
    <message>
        <source>It is damaged (%1). Restore a backup.</source>
        <translation>Sie ist beschädigt (%1). Stellen Sie ein Backup wieder her.</translation>
    </message>
    <message>
        <source>Only its owner can use it, since these roles could not be made: %1. Have them made, and run `init --database` again, in another folder.</source>
        <translation>Nur ihr Eigentümer kann sie nutzen, da diese Rollen nicht angelegt werden konnten: %1. Lassen Sie sie anlegen und führen Sie `init --database` in einem anderen Ordner erneut aus.</translation>
    </message>
    <message>
        <source>It answers, and your role is %1.</source>
        <translation>Sie antwortet, und Ihre Rolle ist %1.</translation>
    </message>
    <message>
        <source>It is sound.</source>
        <translation>Sie ist intakt.</translation>
    </message>
    <message>
        <source>There is none, so webhooks are refused. Set %1, or store it in the console.</source>
        <translation>Es gibt keines, daher werden Webhooks abgelehnt. Setzen Sie %1 oder speichern Sie es in der Konsole.</translation>
    </message>
    <message>
        <source>A signing secret begins with whsec_, and this does not.</source>
        <translation>Ein Signatur-Secret beginnt mit whsec_, dieses nicht.</translation>
    </message>
    <message>
        <source>Could not be applied: %1. See `list events --status failed`.</source>
        <translation>Nicht anwendbar: %1. Siehe `list events --status failed`.</translation>
    </message>
    <message>
        <source>None has failed.</source>
        <translation>Keines ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>%1 in %2 mode, at %3</source>
        <translation>%1 im Modus %2, unter %3</translation>
    </message>
    <message>
        <source>The sandbox&apos;s says %1.</source>
        <translation>Die Uhr der Sandbox zeigt %1.</translation>
    </message>
    <message>
        <source>It is %1 seconds off Stripe&apos;s, so webhooks are refused. Set it right.</source>
        <translation>Sie weicht %1 Sekunden von Stripe ab, daher werden Webhooks abgelehnt. Stellen Sie sie richtig.</translation>
    </message>
    <message>
        <source>It is close enough to Stripe&apos;s.</source>
        <translation>Sie stimmt genau genug mit Stripe überein.</translation>
    </message>
    <message>
        <source>They cannot be checked with this key.</source>
        <translation>Sie lassen sich mit diesem Schlüssel nicht prüfen.</translation>
    </message>
    <message>
        <source>%1 of %2 is not in this account.</source>
        <translation>%1 von %2 ist nicht in diesem Konto.</translation>
    </message>
    <message>
        <source>%1 of %2 is archived, so it cannot be sold.</source>
        <translation>%1 von %2 ist archiviert und kann daher nicht verkauft werden.</translation>
    </message>
    <message>
        <source>Each one that an app lists is in the account.</source>
        <translation>Jeder, den eine App nennt, ist im Konto.</translation>
    </message>
    <message>
        <source>The account has not been read whole. Run `sync`.</source>
        <translation>Das Konto wurde nicht vollständig gelesen. Führen Sie `sync` aus.</translation>
    </message>
    <message>
        <source>Stripe refused some lists, which are still unread. Run `sync`.</source>
        <translation>Stripe hat einige Listen verweigert; sie sind noch ungelesen. Führen Sie `sync` aus.</translation>
    </message>
    <message>
        <source>Read up to %1.</source>
        <translation>Gelesen bis %1.</translation>
    </message>
    <message>
        <source>the keychain already has another key for this workspace</source>
        <translation>der Schlüsselbund enthält schon einen anderen Schlüssel für diesen Arbeitsbereich</translation>
    </message>
    <message>
        <source>a signing secret begins with whsec_</source>
        <translation>ein Signatur-Secret beginnt mit whsec_</translation>
    </message>
    <message>
        <source>the demo uses no secrets</source>
        <translation>die Demo verwendet keine Secrets</translation>
    </message>
    <message>
        <source>it has no value yet</source>
        <translation>sie hat noch keinen Wert</translation>
    </message>
    <message>
        <source>it has no usable billing variable, such as STRIPE_PRICE_PRO=price_123</source>
        <translation>sie enthält keine brauchbare Abrechnungsvariable wie STRIPE_PRICE_PRO=price_123</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Endet</translation>
    </message>
    <message>
        <source>Grace until</source>
        <translation>Kulanz bis</translation>
    </message>
    <message>
        <source>%1 was kept, but not applied: %2</source>
        <translation>%1 wurde gespeichert, aber nicht angewendet: %2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .csv or .xlsx, or for a report also in .pdf.</source>
        <translation>Der Dateiname muss auf .csv oder .xlsx enden; bei Berichten geht auch .pdf.</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>dies ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>cannot be opened (%1)</source>
        <translation>lässt sich nicht öffnen (%1)</translation>
    </message>
    <message>
        <source>this file is compressed; unpack it first</source>
        <translation>diese Datei ist komprimiert; entpacken Sie sie zuerst</translation>
    </message>
    <message>
        <source>cannot be read (%1)</source>
        <translation>lässt sich nicht lesen (%1)</translation>
    </message>
    <message>
        <source>this file is larger than %1 MiB</source>
        <translation>diese Datei ist größer als %1 MiB</translation>
    </message>
    <message>
        <source>kept, but not applied: %1</source>
        <translation>gespeichert, aber nicht angewendet: %1</translation>
    </message>
    <message>
        <source>%1 applied</source>
        <translation>%1 angewendet</translation>
    </message>
    <message>
        <source>%1 stale</source>
        <translation>%1 veraltet</translation>
    </message>
    <message>
        <source>%1 ignored</source>
        <translation>%1 ignoriert</translation>
    </message>
    <message>
        <source>%1 ignored for being of the other mode (test or live)</source>
        <translation>%1 ignoriert, da aus dem anderen Modus (Test oder Live)</translation>
    </message>
    <message>
        <source>%1 already known</source>
        <translation>%1 schon bekannt</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 fehlgeschlagen</translation>
    </message>
    <message>
        <source>%1 unreadable</source>
        <translation>%1 unlesbar</translation>
    </message>
    <message>
        <source>There were no events or objects to import.</source>
        <translation>Es gab keine Ereignisse oder Objekte zu importieren.</translation>
    </message>
    <message>
        <source>Import cancelled after %1.</source>
        <translation>Import abgebrochen. Bis dahin: %1.</translation>
    </message>
    <message>
        <source>Import finished: %1.</source>
        <translation>Import abgeschlossen: %1.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 mehr</translation>
    </message>
    <message>
        <source>The system keychain does not answer. Is it locked?</source>
        <translation>Der Systemschlüsselbund antwortet nicht. Ist er gesperrt?</translation>
    </message>
    <message>
        <source>%1 must be an RSA key of at least 2048 bits, as PEM with no passphrase.</source>
        <translation>%1 muss ein RSA-Schlüssel mit mindestens 2048 Bit sein, als PEM ohne Passphrase.</translation>
    </message>
    <message>
        <source>This workspace is not encrypted, so it has no key.</source>
        <translation>Dieser Arbeitsbereich ist nicht verschlüsselt und hat daher keinen Schlüssel.</translation>
    </message>
    <message>
        <source>This workspace has no Stripe key.</source>
        <translation>Dieser Arbeitsbereich hat keinen Stripe-Schlüssel.</translation>
    </message>
    <message>
        <source>Connect an account in the console, or set the variable %1.</source>
        <translation>Verbinden Sie in der Konsole ein Konto oder setzen Sie die Variable %1.</translation>
    </message>
    <message>
        <source>The key belongs to the account %1, but this workspace mirrors %2. Use that account&apos;s key, or another workspace.</source>
        <translation>Der Schlüssel gehört zum Konto %1, dieser Arbeitsbereich spiegelt aber %2. Verwenden Sie den Schlüssel von %2 oder einen anderen Arbeitsbereich.</translation>
    </message>
    <message>
        <source>Customers in the mirror that this account does not have: %1. `reconcile` lists them. A sandbox that was started anew needs a new workspace.</source>
        <translation>Kunden im Spiegel, die dieses Konto nicht hat: %1. `reconcile` listet sie auf. Eine neu gestartete Sandbox braucht einen neuen Arbeitsbereich.</translation>
    </message>
    <message>
        <source>Objects read: %1. New events: %2.</source>
        <translation>Gelesene Objekte: %1. Neue Ereignisse: %2.</translation>
    </message>
    <message>
        <source>Stopped; the next sync goes on from here.</source>
        <translation>Gestoppt; die nächste Synchronisierung setzt hier fort.</translation>
    </message>
    <message>
        <source>Read the whole account.</source>
        <translation>Das ganze Konto wurde gelesen.</translation>
    </message>
    <message>
        <source>Read what changed.</source>
        <translation>Die Änderungen wurden gelesen.</translation>
    </message>
    <message>
        <source>Another program is already syncing this workspace.</source>
        <translation>Ein anderes Programm synchronisiert diesen Arbeitsbereich bereits.</translation>
    </message>
    <message>
        <source>Another program is making the key that signs tokens.</source>
        <translation>Ein anderes Programm erzeugt gerade den Schlüssel zum Signieren von Tokens.</translation>
    </message>
    <message>
        <source>To issue tokens, %1 must be the private half of %2.</source>
        <translation>Zum Ausstellen von Tokens muss %1 der private Teil von %2 sein.</translation>
    </message>
    <message>
        <source>The token is not an RS256 JWT signed with this server&apos;s key.</source>
        <translation>Das Token ist kein mit dem Schlüssel dieses Servers signiertes RS256-JWT.</translation>
    </message>
    <message>
        <source>The token&apos;s aud must be %1.</source>
        <translation>aud im Token muss %1 sein.</translation>
    </message>
    <message>
        <source>The token has expired, or has no exp.</source>
        <translation>Das Token ist abgelaufen oder hat kein exp.</translation>
    </message>
    <message>
        <source>The token&apos;s exp must be in seconds, and within a day.</source>
        <translation>exp im Token muss in Sekunden angegeben sein und innerhalb eines Tages liegen.</translation>
    </message>
    <message>
        <source>The token is not valid yet.</source>
        <translation>Das Token ist noch nicht gültig.</translation>
    </message>
    <message>
        <source>The token needs an app_id, and a sub of up to %1 characters.</source>
        <translation>Das Token braucht eine app_id und ein sub mit bis zu %1 Zeichen.</translation>
    </message>
    <message>
        <source>This secret cannot be changed here.</source>
        <translation>Dieses Secret lässt sich hier nicht ändern.</translation>
    </message>
    <message>
        <source>timestamp must be from 35 days ago to 5 minutes ahead, in seconds since 1970 or as ISO 8601.</source>
        <translation>timestamp darf höchstens 35 Tage zurück und 5 Minuten voraus liegen, in Sekunden seit 1970 oder nach ISO 8601.</translation>
    </message>
    <message>
        <source>The app&apos;s database says: %1</source>
        <translation>Die Datenbank der App meldet: %1</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>Es gibt keine Datei %1.</translation>
    </message>
    <message>
        <source>The link to the app&apos;s table is read-only.</source>
        <translation>Die Verknüpfung zur Tabelle der App ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>More than one row has the id %1, so none was changed.</source>
        <translation>Mehrere Zeilen haben die ID %1, daher wurde keine geändert.</translation>
    </message>
    <message>
        <source>The details were purged</source>
        <translation>Die Daten wurden bereinigt</translation>
    </message>
    <message>
        <source>the copy of %1 is not whole</source>
        <translation>die Kopie von %1 ist unvollständig</translation>
    </message>
    <message>
        <source>The workspace&apos;s database failed: %1</source>
        <translation>Fehler in der Datenbank des Arbeitsbereichs: %1</translation>
    </message>
    <message>
        <source>This workspace is open read-only, by your choice or as a viewer.</source>
        <translation>Dieser Arbeitsbereich ist schreibgeschützt geöffnet, auf Ihren Wunsch oder weil Sie Betrachter sind.</translation>
    </message>
    <message>
        <source>There are already tables there, and Billhook needs a place of its own.</source>
        <translation>Dort gibt es schon Tabellen, und Billhook braucht einen eigenen Platz.</translation>
    </message>
    <message>
        <source>This workspace was written by a newer Billhook (schema %1; this one knows %2). Upgrade Billhook to open it.</source>
        <translation>Dieser Arbeitsbereich stammt von einem neueren Billhook (Schema %1; dieses kennt %2). Aktualisieren Sie Billhook, um ihn zu öffnen.</translation>
    </message>
    <message>
        <source>%1 can no longer be read; run `billhook-cli rebuild`</source>
        <translation>%1 lässt sich nicht mehr lesen; führen Sie `billhook-cli rebuild` aus</translation>
    </message>
    <message>
        <source>an encrypted value is damaged</source>
        <translation>ein verschlüsselter Wert ist beschädigt</translation>
    </message>
    <message>
        <source>a stored payload is damaged</source>
        <translation>gespeicherte Nutzdaten sind beschädigt</translation>
    </message>
    <message>
        <source>The address must look like postgresql://user@host:5432/database.</source>
        <translation>Die Adresse muss die Form postgresql://user@host:5432/database haben.</translation>
    </message>
    <message>
        <source>Leave the password out of the address, which is stored in the workspace. Give it apart, and it goes to the keychain.</source>
        <translation>Lassen Sie das Passwort in der Adresse weg, denn sie wird im Arbeitsbereich gespeichert. Geben Sie es getrennt an, dann kommt es in den Schlüsselbund.</translation>
    </message>
    <message>
        <source>After ?, the address can set only schema, %1.</source>
        <translation>Nach ? kann die Adresse nur Folgendes setzen: schema, %1.</translation>
    </message>
    <message>
        <source>The schema must be Billhook&apos;s alone, and have a name of up to 40 small letters, digits and _.</source>
        <translation>Das Schema muss allein Billhook gehören, und sein Name darf aus bis zu 40 Kleinbuchstaben, Ziffern und _ bestehen.</translation>
    </message>
    <message>
        <source>Your database user has no role in this workspace. Its owner can grant %1_viewer, %1_support or %1_admin.</source>
        <translation>Ihr Datenbanknutzer hat in diesem Arbeitsbereich keine Rolle. Der Eigentümer kann %1_viewer, %1_support oder %1_admin vergeben.</translation>
    </message>
    <message>
        <source>The database&apos;s encoding must be UTF8.</source>
        <translation>Die Kodierung der Datenbank muss UTF8 sein.</translation>
    </message>
    <message>
        <source>Your role in the team&apos;s database does not allow this (%1).</source>
        <translation>Ihre Rolle in der Team-Datenbank erlaubt das nicht (%1).</translation>
    </message>
    <message>
        <source>its server wants a password. Set PGPASSWORD, or give it to `init --password-stdin` or `billhook-cli password`.</source>
        <translation>ihr Server verlangt ein Passwort. Setzen Sie PGPASSWORD oder übergeben Sie es an `init --password-stdin` oder `billhook-cli password`.</translation>
    </message>
    <message>
        <source>The workspace&apos;s database cannot hold this: %1</source>
        <translation>Die Datenbank des Arbeitsbereichs kann dies nicht speichern: %1</translation>
    </message>
    <message>
        <source>another program keeps it locked</source>
        <translation>ein anderes Programm hält sie gesperrt</translation>
    </message>
    <message>
        <source>the connection was lost</source>
        <translation>die Verbindung ist abgebrochen</translation>
    </message>
    <message>
        <source>A search can be up to %1 characters long.</source>
        <translation>Eine Suche darf bis zu %1 Zeichen lang sein.</translation>
    </message>
    <message>
        <source>it is damaged (%1). `billhook-cli restore` brings back a backup.</source>
        <translation>sie ist beschädigt (%1). `billhook-cli restore` stellt ein Backup wieder her.</translation>
    </message>
    <message>
        <source>it is being restored or moved</source>
        <translation>sie wird gerade wiederhergestellt oder verschoben</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>%1 was removed or replaced</source>
        <translation>%1 wurde entfernt oder ersetzt</translation>
    </message>
    <message>
        <source>Stripe cannot be reached at %1 (%2). Check the connection, and try again.</source>
        <translation>Stripe ist unter %1 nicht erreichbar (%2). Prüfen Sie die Verbindung und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Stripe does not accept the key: it is wrong, expired or revoked. Copy a current one from Developers &gt; API keys in Stripe&apos;s Dashboard.</source>
        <translation>Stripe akzeptiert den Schlüssel nicht: Er ist falsch, abgelaufen oder widerrufen. Kopieren Sie einen aktuellen aus „Entwickler &gt; API-Schlüssel“ im Stripe-Dashboard.</translation>
    </message>
    <message>
        <source>The key has no permission for %1. Grant it under Developers &gt; API keys in Stripe&apos;s Dashboard.</source>
        <translation>Der Schlüssel hat keine Berechtigung für %1. Erteilen Sie sie unter „Entwickler &gt; API-Schlüssel“ im Stripe-Dashboard.</translation>
    </message>
    <message>
        <source>Stripe is limiting this account&apos;s requests (429). Try again in a minute.</source>
        <translation>Stripe drosselt die Anfragen dieses Kontos (429). Versuchen Sie es in einer Minute erneut.</translation>
    </message>
    <message>
        <source>Stripe failed at %1 (%2). Try again later.</source>
        <translation>Stripe-Fehler bei %1 (%2). Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>What answered at %1 (%2) is not Stripe&apos;s API. Check STRIPE_API_BASE and any proxy.</source>
        <translation>Was unter %1 geantwortet hat (%2), ist nicht die Stripe-API. Prüfen Sie STRIPE_API_BASE und etwaige Proxys.</translation>
    </message>
    <message>
        <source>Stripe refused %1.</source>
        <translation>Stripe hat %1 abgelehnt.</translation>
    </message>
    <message>
        <source>Stripe says: %1</source>
        <translation>Stripe meldet: %1</translation>
    </message>
    <message>
        <source>no whole answer came in time</source>
        <translation>keine vollständige Antwort kam rechtzeitig an</translation>
    </message>
    <message>
        <source>STRIPE_API_BASE must be an address such as http://127.0.0.1:12111.</source>
        <translation>STRIPE_API_BASE muss eine Adresse wie http://127.0.0.1:12111 sein.</translation>
    </message>
    <message>
        <source>STRIPE_API_BASE may use plain HTTP only to this computer (loopback), because the key travels with each request. Use https://.</source>
        <translation>STRIPE_API_BASE darf unverschlüsseltes HTTP nur zu diesem Computer (Loopback) nutzen, da jede Anfrage den Schlüssel enthält. Verwenden Sie https://.</translation>
    </message>
    <message>
        <source>That is a publishable key, which cannot read an account. Use a secret key (sk_…) or a restricted one (rk_…).</source>
        <translation>Das ist ein veröffentlichbarer Schlüssel, der kein Konto lesen kann. Verwenden Sie einen geheimen (sk_…) oder eingeschränkten (rk_…).</translation>
    </message>
    <message>
        <source>That is not a Stripe key. Use a secret key (sk_…) or a restricted one (rk_…), from Developers &gt; API keys in Stripe&apos;s Dashboard.</source>
        <translation>Das ist kein Stripe-Schlüssel. Verwenden Sie einen geheimen (sk_…) oder eingeschränkten (rk_…) aus „Entwickler &gt; API-Schlüssel“ im Stripe-Dashboard.</translation>
    </message>
    <message>
        <source>That is a live mode key, but this workspace is in test mode. Use a test mode key, or a workspace made with `billhook-cli init --live`.</source>
        <translation>Das ist ein Live-Schlüssel, dieser Arbeitsbereich ist aber im Testmodus. Verwenden Sie einen Testschlüssel oder einen mit `billhook-cli init --live` angelegten Arbeitsbereich.</translation>
    </message>
    <message>
        <source>That is a test mode key, but this workspace is in live mode. Use a live mode key, or another workspace.</source>
        <translation>Das ist ein Testschlüssel, dieser Arbeitsbereich ist aber im Live-Modus. Verwenden Sie einen Live-Schlüssel oder einen anderen Arbeitsbereich.</translation>
    </message>
    <message>
        <source>must be %1 in an event of this type</source>
        <translation>muss in einem Ereignis dieses Typs %1 sein</translation>
    </message>
    <message>
        <source>must be text of up to %1 characters</source>
        <translation>muss Text mit bis zu %1 Zeichen sein</translation>
    </message>
    <message>
        <source>an event needs an id and a type</source>
        <translation>ein Ereignis braucht id und type</translation>
    </message>
    <message>
        <source>this looks like an event, but its &quot;object&quot; is not &quot;event&quot;</source>
        <translation>dies sieht wie ein Ereignis aus, aber &quot;object&quot; ist nicht &quot;event&quot;</translation>
    </message>
    <message>
        <source>this is an apps file; load it in Settings, or with `billhook-cli apps apply`</source>
        <translation>dies ist eine Apps-Datei; laden Sie sie in den Einstellungen oder mit `billhook-cli apps apply`</translation>
    </message>
    <message>
        <source>not a Stripe event or object: it needs &quot;id&quot; and &quot;object&quot;</source>
        <translation>kein Stripe-Ereignis oder -Objekt: &quot;id&quot; und &quot;object&quot; sind nötig</translation>
    </message>
    <message>
        <source>adds up to more than 64 bits can hold</source>
        <translation>ergibt in Summe mehr, als in 64 Bit passt</translation>
    </message>
    <message>
        <source>The answer is neither a Stripe list nor an object. Check STRIPE_API_BASE.</source>
        <translation>Die Antwort ist weder eine Stripe-Liste noch ein Objekt. Prüfen Sie STRIPE_API_BASE.</translation>
    </message>
    <message>
        <source>The list /v1/%1 says that it has more, but does not move on.</source>
        <translation>Die Liste /v1/%1 meldet weitere Einträge, blättert aber nicht weiter.</translation>
    </message>
    <message>
        <source>the file ends before its list does</source>
        <translation>die Datei endet vor dem Ende ihrer Liste</translation>
    </message>
    <message>
        <source>the record is larger than 4 MiB</source>
        <translation>der Datensatz ist größer als 4 MiB</translation>
    </message>
    <message>
        <source>not valid JSON (the record that starts here is not closed)</source>
        <translation>kein gültiges JSON (der hier beginnende Datensatz ist nicht geschlossen)</translation>
    </message>
    <message>
        <source>; the rest of this line was not read</source>
        <translation>; der Rest dieser Zeile wurde nicht gelesen</translation>
    </message>
    <message>
        <source>not valid JSON (the list that ends here is not closed)</source>
        <translation>kein gültiges JSON (die hier endende Liste ist nicht geschlossen)</translation>
    </message>
    <message>
        <source>an event&apos;s data must be an object, not a list</source>
        <translation>data muss in einem Ereignis ein Objekt sein, keine Liste</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>The signature is valid.</source>
        <translation>Die Signatur ist gültig.</translation>
    </message>
    <message>
        <source>No signing secret is set, so every delivery is refused.</source>
        <translation>Es ist kein Signatur-Secret gesetzt, daher wird jede Zustellung abgelehnt.</translation>
    </message>
    <message>
        <source>The Stripe-Signature header is missing.</source>
        <translation>Der Header Stripe-Signature fehlt.</translation>
    </message>
    <message>
        <source>The Stripe-Signature header has no timestamp or no v1 signature.</source>
        <translation>Der Header Stripe-Signature hat keinen Zeitstempel oder keine v1-Signatur.</translation>
    </message>
    <message>
        <source>The signature does not match: the secret is wrong, or the body was altered.</source>
        <translation>Die Signatur stimmt nicht: Das Secret ist falsch, oder der Body wurde verändert.</translation>
    </message>
    <message>
        <source>The signature is more than 300 seconds old: a replay, or a clock that is off.</source>
        <translation>Die Signatur ist älter als 300 Sekunden: ein Replay, oder eine Uhr geht falsch.</translation>
    </message>
    <message>
        <source>The signature is dated more than 300 seconds ahead: a clock is off.</source>
        <translation>Die Signatur ist mehr als 300 Sekunden vordatiert: Eine Uhr geht falsch.</translation>
    </message>
    <message>
        <source>made a backup</source>
        <translation>hat ein Backup erstellt</translation>
    </message>
    <message>
        <source>Back up to %1</source>
        <translation>In %1 sichern</translation>
    </message>
    <message>
        <source>Another program has this workspace open. Stop its servers and consoles first.</source>
        <translation>Ein anderes Programm hat diesen Arbeitsbereich geöffnet. Beenden Sie zuerst seine Server und Konsolen.</translation>
    </message>
    <message>
        <source>Cannot copy %1 into %2: %3</source>
        <translation>%1 lässt sich nicht nach %2 kopieren: %3</translation>
    </message>
    <message>
        <source>%1 is not a Billhook backup, or it is damaged. Nothing was changed.</source>
        <translation>%1 ist kein Billhook-Backup oder ist beschädigt. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The backup holds %1 mode data, and this workspace is in %2 mode.</source>
        <translation>Das Backup enthält Daten des Modus %1, dieser Arbeitsbereich ist im Modus %2.</translation>
    </message>
    <message>
        <source>The backup is of the account %1, but this workspace mirrors %2.</source>
        <translation>Das Backup stammt vom Konto %1, dieser Arbeitsbereich spiegelt aber %2.</translation>
    </message>
    <message>
        <source>restored a backup</source>
        <translation>hat ein Backup wiederhergestellt</translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translation>%1 wiederherstellen</translation>
    </message>
    <message>
        <source>Only the database&apos;s owner can restore it.</source>
        <translation>Nur der Eigentümer der Datenbank kann sie wiederherstellen.</translation>
    </message>
    <message>
        <source>This workspace is on PostgreSQL already.</source>
        <translation>Dieser Arbeitsbereich liegt bereits auf PostgreSQL.</translation>
    </message>
    <message>
        <source>The demo stays on this computer, with its sandbox.</source>
        <translation>Die Demo bleibt mit ihrer Sandbox auf diesem Computer.</translation>
    </message>
    <message>
        <source>That database already has a workspace in the schema %1. Choose another, with ?schema=.</source>
        <translation>Diese Datenbank hat im Schema %1 bereits einen Arbeitsbereich. Wählen Sie mit ?schema= ein anderes.</translation>
    </message>
    <message>
        <source>moved the workspace</source>
        <translation>hat den Arbeitsbereich verschoben</translation>
    </message>
    <message>
        <source>Move the workspace to PostgreSQL</source>
        <translation>Arbeitsbereich nach PostgreSQL verschieben</translation>
    </message>
    <message>
        <source>This workspace has no app yet, so there is no plan to buy. Add one in the console, or with `billhook-cli apps apply`.</source>
        <translation>Dieser Arbeitsbereich hat noch keine App, also auch keinen Tarif zum Kaufen. Fügen Sie eine in der Konsole oder mit `billhook-cli apps apply` hinzu.</translation>
    </message>
    <message>
        <source>Name an app with --app: %1.</source>
        <translation>Nennen Sie mit --app eine App: %1.</translation>
    </message>
    <message>
        <source>%1 has no plan on sale. Give it one, or sync its prices.</source>
        <translation>%1 hat keinen Tarif im Verkauf. Legen Sie einen an oder synchronisieren Sie die Preise.</translation>
    </message>
    <message>
        <source>%1 has no plan &quot;%2&quot;. It has: %3.</source>
        <translation>%1 hat keinen Tarif „%2“. Vorhanden: %3.</translation>
    </message>
    <message>
        <source>Begin a trial of %1 with no card</source>
        <translation>Testphase für %1 ohne Karte beginnen</translation>
    </message>
    <message>
        <source>Begin a trial of %1</source>
        <translation>Testphase für %1 beginnen</translation>
    </message>
    <message>
        <source>Check out %1, paying by bank</source>
        <translation>%1 im Checkout kaufen, per Bankzahlung</translation>
    </message>
    <message>
        <source>Check out %1</source>
        <translation>%1 im Checkout kaufen</translation>
    </message>
    <message>
        <source>The plan has no founder price.</source>
        <translation>Der Tarif hat keinen Gründerpreis.</translation>
    </message>
    <message>
        <source>%1 sells no second tier in that currency.</source>
        <translation>%1 verkauft in dieser Währung keine zweite Stufe.</translation>
    </message>
    <message>
        <source>%1 at the founder price</source>
        <translation>%1 zum Gründerpreis</translation>
    </message>
    <message>
        <source>a price that no plan lists</source>
        <translation>einen Preis ohne Tarif</translation>
    </message>
    <message>
        <source>Change to %1 at the period&apos;s end</source>
        <translation>Zum Ende des Zeitraums auf %1 wechseln</translation>
    </message>
    <message>
        <source>Change at once to %1</source>
        <translation>Sofort auf %1 wechseln</translation>
    </message>
    <message>
        <source>Cancel at the period&apos;s end</source>
        <translation>Zum Ende des Zeitraums kündigen</translation>
    </message>
    <message>
        <source>Cancel now</source>
        <translation>Sofort kündigen</translation>
    </message>
    <message>
        <source>Change to a card that works</source>
        <translation>Zu einer funktionierenden Karte wechseln</translation>
    </message>
    <message>
        <source>Change to a card that fails</source>
        <translation>Zu einer Karte wechseln, die abgelehnt wird</translation>
    </message>
    <message>
        <source>Pay the open invoice</source>
        <translation>Offene Rechnung bezahlen</translation>
    </message>
    <message>
        <source>Refund the last payment</source>
        <translation>Letzte Zahlung erstatten</translation>
    </message>
    <message>
        <source>Delete the customer</source>
        <translation>Kunden löschen</translation>
    </message>
    <message>
        <source>Wait for the period&apos;s end</source>
        <translation>Auf das Ende des Zeitraums warten</translation>
    </message>
    <message numerus="yes">
        <source>Wait %n day(s)</source>
        <translation>
            <numerusform>%n Tag warten</numerusform>
            <numerusform>%n Tage warten</numerusform>
        </translation>
    </message>
    <message>
        <source>nothing of the user</source>
        <translation>nichts zum Nutzer</translation>
    </message>
    <message>
        <source>Each trial needs a new user, so the user id must hold {uuid} or {number}, in up to %1 characters.</source>
        <translation>Jeder Versuch braucht einen neuen Nutzer. Die Nutzer-ID muss daher {uuid} oder {number} enthalten und darf bis zu %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>The status address must hold {user}, {customer} or {email}.</source>
        <translation>Die Statusadresse muss {user}, {customer} oder {email} enthalten.</translation>
    </message>
    <message>
        <source>There is no way to ask %1 for a user&apos;s tier. Give a status address (--status-url), or link its PostgreSQL or SQLite users table.</source>
        <translation>Die Stufe eines Nutzers lässt sich bei %1 nicht abfragen. Geben Sie eine Statusadresse an (--status-url) oder verknüpfen Sie die PostgreSQL- oder SQLite-Nutzertabelle.</translation>
    </message>
    <message>
        <source>%1 answered %2. Set the variable %3 to the Authorization header that it wants.</source>
        <translation>%1 antwortete mit %2. Setzen Sie die Variable %3 auf den verlangten Authorization-Header.</translation>
    </message>
    <message>
        <source>%1 answered %2.</source>
        <translation>%1 antwortete mit %2.</translation>
    </message>
    <message>
        <source>The status address did not answer with JSON.</source>
        <translation>Die Statusadresse hat nicht mit JSON geantwortet.</translation>
    </message>
    <message>
        <source>%1 did not make the same events twice.</source>
        <translation>%1 hat nicht zweimal dieselben Ereignisse erzeugt.</translation>
    </message>
    <message>
        <source>subscription %1</source>
        <translation>Abo %1</translation>
    </message>
    <message>
        <source>an unknown price</source>
        <translation>ein unbekannter Preis</translation>
    </message>
    <message>
        <source>The same events pass one at a time. Two of them read and write the user at once, and the slower one wins. Handle one event at a time for each customer, under a lock or in a transaction.</source>
        <translation>Einzeln gesendet bestehen dieselben Ereignisse. Zwei davon lesen und schreiben den Nutzer gleichzeitig, und das langsamere gewinnt. Verarbeiten Sie je Kunde ein Ereignis nach dem anderen, mit Sperre oder in einer Transaktion.</translation>
    </message>
    <message>
        <source>The same events passed when they were sent again. If the app queues its events, give it longer with --wait.</source>
        <translation>Beim erneuten Senden bestanden dieselben Ereignisse. Nutzt die App eine Warteschlange, geben Sie ihr mit --wait mehr Zeit.</translation>
    </message>
    <message>
        <source>The same events pass in the order in which they happened, so the handler believes whichever comes last. Stripe promises no order. Read the customer&apos;s subscriptions from Stripe instead of trusting the payload.</source>
        <translation>In ihrer tatsächlichen Reihenfolge bestehen dieselben Ereignisse, der Handler glaubt also dem jeweils letzten. Stripe garantiert keine Reihenfolge. Lesen Sie die Abos des Kunden von Stripe, statt den Nutzdaten zu vertrauen.</translation>
    </message>
    <message>
        <source>The same event came twice. Make handling it again change nothing, or remember the ids of those that are done.</source>
        <translation>Dasselbe Ereignis kam zweimal. Sorgen Sie dafür, dass erneutes Verarbeiten nichts ändert, oder merken Sie sich die IDs der erledigten.</translation>
    </message>
    <message>
        <source>A price that the handler does not know changed the tier, or made it fail. Keep the tier as it is, or if the user has none yet, give what they bought. Answer 200, and tell someone.</source>
        <translation>Ein Preis, den der Handler nicht kennt, hat die Stufe geändert oder ihn scheitern lassen. Lassen Sie die Stufe unverändert oder geben Sie einem Nutzer ohne Stufe, was er gekauft hat. Antworten Sie mit 200 und benachrichtigen Sie jemanden.</translation>
    </message>
    <message>
        <source>The handler fails on this event, so Stripe would retry it for three days. Look in the app&apos;s log. If it calls Stripe, its client must point at the sandbox.</source>
        <translation>Der Handler scheitert an diesem Ereignis, Stripe würde es also drei Tage lang erneut senden. Sehen Sie ins Log der App. Ruft sie Stripe auf, muss ihr Client auf die Sandbox zeigen.</translation>
    </message>
    <message>
        <source>The app has nothing at all for this user. If it only updates users that it knows, give --create-user. Otherwise check the status address and its path.</source>
        <translation>Die App hat zu diesem Nutzer gar nichts. Aktualisiert sie nur bekannte Nutzer, geben Sie --create-user an. Prüfen Sie sonst die Statusadresse und ihren Pfad.</translation>
    </message>
    <message>
        <source>An event about the old subscription took away what the new one gives. Work out the tier from all of the customer&apos;s subscriptions.</source>
        <translation>Ein Ereignis zum alten Abo hat entzogen, was das neue gibt. Ermitteln Sie die Stufe aus allen Abos des Kunden.</translation>
    </message>
    <message>
        <source>The handler gives access before the money has come. Check payment_status and the subscription&apos;s status, and handle checkout.session.async_payment_succeeded.</source>
        <translation>Der Handler gibt Zugang, bevor das Geld da ist. Prüfen Sie payment_status und den Status des Abos und verarbeiten Sie checkout.session.async_payment_succeeded.</translation>
    </message>
    <message>
        <source>A failed renewal ends access at once, while Stripe is still retrying. Treat past_due as paid, and end access when the subscription ends.</source>
        <translation>Eine fehlgeschlagene Verlängerung beendet den Zugang sofort, während Stripe es noch erneut versucht. Behandeln Sie past_due als bezahlt und beenden Sie den Zugang, wenn das Abo endet.</translation>
    </message>
    <message>
        <source>A cancellation ends access at once, though the period is paid. Wait for customer.subscription.deleted.</source>
        <translation>Eine Kündigung beendet den Zugang sofort, obwohl der Zeitraum bezahlt ist. Warten Sie auf customer.subscription.deleted.</translation>
    </message>
    <message>
        <source>A trial gives nothing. Treat the status trialing like active, and handle %1.</source>
        <translation>Eine Testphase gibt nichts. Behandeln Sie den Status trialing wie active und verarbeiten Sie %1.</translation>
    </message>
    <message>
        <source>The handler does not know the founder price. Map it to the plan&apos;s tier.</source>
        <translation>Der Handler kennt den Gründerpreis nicht. Ordnen Sie ihn der Stufe des Tarifs zu.</translation>
    </message>
    <message>
        <source>A paused subscription still gives access. Give the tier only for the statuses trialing, active and past_due.</source>
        <translation>Ein pausiertes Abo gibt weiter Zugang. Geben Sie die Stufe nur bei den Status trialing, active und past_due.</translation>
    </message>
    <message>
        <source>Before 2025-03-31, some fields were elsewhere: an invoice&apos;s subscription, and a subscription&apos;s period. Try again in the current shape to be sure.</source>
        <translation>Vor 2025-03-31 standen einige Felder woanders: das Abo einer Rechnung und der Zeitraum eines Abos. Versuchen Sie es zur Sicherheit erneut im aktuellen Format.</translation>
    </message>
    <message>
        <source>The handler makes too little of %1. Check that it handles that type, finds the user, and takes the tier from the subscription&apos;s present price and status.</source>
        <translation>Der Handler wertet %1 unzureichend aus. Prüfen Sie, ob er diesen Typ verarbeitet, den Nutzer findet und die Stufe aus dem aktuellen Preis und Status des Abos ableitet.</translation>
    </message>
    <message>
        <source>The handler would not take an event in four tries: %1.</source>
        <translation>Der Handler hat ein Ereignis in vier Versuchen nicht angenommen: %1.</translation>
    </message>
    <message>
        <source>The app says %1. The right tier is %2 (%3).</source>
        <translation>Die App meldet %1. Die richtige Stufe ist %2 (%3).</translation>
    </message>
    <message>
        <source>The address is not the handler&apos;s. Stripe follows no redirect either.</source>
        <translation>Das ist nicht die Adresse des Handlers. Auch Stripe folgt keiner Umleitung.</translation>
    </message>
    <message>
        <source>The handler fails on every event. Look in the app&apos;s log.</source>
        <translation>Der Handler scheitert an jedem Ereignis. Sehen Sie ins Log der App.</translation>
    </message>
    <message>
        <source>It parses the body before it checks the signature, or its signing secret is another. Give Billhook that secret: with the endpoint if this address is a saved one, and otherwise in %1.</source>
        <translation>Er parst den Body, bevor er die Signatur prüft, oder er hat ein anderes Signatur-Secret. Geben Sie Billhook dieses Secret: beim Endpunkt, wenn diese Adresse gespeichert ist, sonst in %1.</translation>
    </message>
    <message>
        <source>The handler took none of a sign-up&apos;s events: %1.</source>
        <translation>Der Handler hat kein Ereignis einer Anmeldung angenommen: %1.</translation>
    </message>
    <message>
        <source>A wrong secret is refused</source>
        <translation>Falsches Secret wird abgelehnt</translation>
    </message>
    <message>
        <source>A missing signature is refused</source>
        <translation>Fehlende Signatur wird abgelehnt</translation>
    </message>
    <message>
        <source>An altered body is refused</source>
        <translation>Veränderter Body wird abgelehnt</translation>
    </message>
    <message>
        <source>An old signature is refused</source>
        <translation>Alte Signatur wird abgelehnt</translation>
    </message>
    <message>
        <source>The handler crashed or hung up on a forged event: %1.</source>
        <translation>Der Handler ist bei einem gefälschten Ereignis abgestürzt oder hat die Verbindung getrennt: %1.</translation>
    </message>
    <message>
        <source>The handler did not refuse a forged event: %1.</source>
        <translation>Der Handler hat ein gefälschtes Ereignis nicht abgelehnt: %1.</translation>
    </message>
    <message>
        <source>After a forged sign-up, the app says %1.</source>
        <translation>Nach einer gefälschten Anmeldung meldet die App %1.</translation>
    </message>
    <message>
        <source>Anyone could give themselves a plan. Before anything else, pass the raw body and the Stripe-Signature header to the SDK&apos;s constructEvent, with its usual tolerance, and answer 400 if that fails.</source>
        <translation>Jeder könnte sich selbst einen Tarif geben. Übergeben Sie als Erstes den rohen Body und den Header Stripe-Signature an constructEvent des SDK, mit der üblichen Toleranz, und antworten Sie bei einem Fehler mit 400.</translation>
    </message>
    <message>
        <source>Catch the error of the signature check, and answer 400.</source>
        <translation>Fangen Sie den Fehler der Signaturprüfung ab und antworten Sie mit 400.</translation>
    </message>
    <message>
        <source>The handler refused a type that it does not know: %1.</source>
        <translation>Der Handler hat einen ihm unbekannten Typ abgelehnt: %1.</translation>
    </message>
    <message>
        <source>Stripe adds types, and disables an endpoint that keeps failing. Answer 200 to whatever is not handled.</source>
        <translation>Stripe ergänzt Typen und deaktiviert Endpunkte, die dauernd fehlschlagen. Antworten Sie auf alles, was nicht verarbeitet wird, mit 200.</translation>
    </message>
    <message>
        <source>Signed events are taken</source>
        <translation>Signierte Ereignisse werden angenommen</translation>
    </message>
    <message>
        <source>An unknown event type is taken</source>
        <translation>Unbekannter Ereignistyp wird angenommen</translation>
    </message>
    <message>
        <source>%1, in order</source>
        <translation>%1, in richtiger Reihenfolge</translation>
    </message>
    <message>
        <source>%1, in bad order</source>
        <translation>%1, in falscher Reihenfolge</translation>
    </message>
    <message>
        <source>The tier was right at first, and wrong some time later.</source>
        <translation>Die Stufe war erst richtig und etwas später falsch.</translation>
    </message>
    <message>
        <source>If the app queues its events, give it longer with --wait.</source>
        <translation>Nutzt die App eine Warteschlange, geben Sie ihr mit --wait mehr Zeit.</translation>
    </message>
    <message>
        <source>An earlier failure has to be mended first.</source>
        <translation>Zuerst muss ein früherer Fehler behoben werden.</translation>
    </message>
    <message>
        <source>The app has stopped answering, so this check may have crashed it. Look in its log.</source>
        <translation>Die App antwortet nicht mehr; dieser Test hat sie womöglich abstürzen lassen. Sehen Sie in ihr Log.</translation>
    </message>
    <message>
        <source>It fails even in order.</source>
        <translation>Es scheitert schon in richtiger Reihenfolge.</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>Story: %1.</source>
        <translation>Ablauf: %1.</translation>
    </message>
    <message>
        <source>Shortest sequence, numbered as the events happened:</source>
        <translation>Kürzeste Folge, nummeriert nach Entstehung der Ereignisse:</translation>
    </message>
    <message>
        <source>Likely cause: %1</source>
        <translation>Wahrscheinliche Ursache: %1</translation>
    </message>
    <message>
        <source>Repeat it: %1</source>
        <translation>Wiederholen: %1</translation>
    </message>
    <message>
        <source>%1 passed, %2 failed, %3 skipped</source>
        <translation>%1 bestanden, %2 fehlgeschlagen, %3 übersprungen</translation>
    </message>
    <message>
        <source>There can be %1 endpoints. Remove one first.</source>
        <translation>Es sind %1 Endpunkte möglich. Entfernen Sie zuerst einen.</translation>
    </message>
    <message>
        <source>This workspace&apos;s events are live, with real customers in them. To forward those, choose live events (--live), and give the endpoint its own secret.</source>
        <translation>Die Ereignisse dieses Arbeitsbereichs sind live und enthalten echte Kundendaten. Um sie weiterzuleiten, wählen Sie Live-Ereignisse (--live) und geben Sie dem Endpunkt ein eigenes Secret.</translation>
    </message>
    <message>
        <source>Live events need a secret of the endpoint&apos;s own. Set the variable %1.</source>
        <translation>Für Live-Ereignisse braucht der Endpunkt ein eigenes Secret. Setzen Sie die Variable %1.</translation>
    </message>
    <message>
        <source>Live events need a secret of the endpoint&apos;s own.</source>
        <translation>Für Live-Ereignisse braucht der Endpunkt ein eigenes Secret.</translation>
    </message>
    <message>
        <source>For live events, the endpoint&apos;s secret must differ from Stripe&apos;s.</source>
        <translation>Für Live-Ereignisse muss sich das Secret des Endpunkts von dem von Stripe unterscheiden.</translation>
    </message>
    <message>
        <source>Live events leave this computer only over https://.</source>
        <translation>Live-Ereignisse verlassen diesen Computer nur über https://.</translation>
    </message>
    <message>
        <source>The endpoint&apos;s secret is not in this keychain. Add it again, or set %1.</source>
        <translation>Das Secret des Endpunkts ist nicht in diesem Schlüsselbund. Fügen Sie ihn erneut hinzu oder setzen Sie %1.</translation>
    </message>
    <message>
        <source>An endpoint&apos;s secret is one word that begins with whsec_.</source>
        <translation>Das Secret eines Endpunkts ist ein einzelnes Wort, das mit whsec_ beginnt.</translation>
    </message>
    <message>
        <source>The system keychain did not take the secret. Where there is none, use `serve --forward-to` with the variable %1.</source>
        <translation>Der Systemschlüsselbund hat das Secret nicht angenommen. Wo es keinen gibt, verwenden Sie `serve --forward-to` mit der Variablen %1.</translation>
    </message>
    <message>
        <source>That address is this workspace&apos;s endpoint %1, and gets its events anyway. Leave out --forward-to, or run `billhook-cli forward remove %1`.</source>
        <translation>Diese Adresse ist Endpunkt %1 dieses Arbeitsbereichs und erhält seine Ereignisse ohnehin. Lassen Sie --forward-to weg oder führen Sie `billhook-cli forward remove %1` aus.</translation>
    </message>
    <message>
        <source>No endpoint has that address. `billhook-cli forward list` shows them.</source>
        <translation>Kein Endpunkt hat diese Adresse. `billhook-cli forward list` zeigt alle.</translation>
    </message>
    <message>
        <source>There is no endpoint %1. Give a number from `billhook-cli forward list`, or an address such as http://localhost:3000/webhook.</source>
        <translation>Es gibt keinen Endpunkt %1. Geben Sie eine Nummer aus `billhook-cli forward list` oder eine Adresse wie http://localhost:3000/webhook an.</translation>
    </message>
    <message>
        <source>That endpoint takes live events, so it gets no made-up ones.</source>
        <translation>Dieser Endpunkt nimmt Live-Ereignisse an und erhält daher keine erfundenen.</translation>
    </message>
    <message>
        <source>There is no secret to sign with. Set the variable %1 to the one that the handler has, or store it in the console&apos;s Settings.</source>
        <translation>Es gibt kein Secret zum Signieren. Setzen Sie die Variable %1 auf das des Handlers oder speichern Sie es in den Einstellungen der Konsole.</translation>
    </message>
    <message>
        <source>takes live events</source>
        <translation>nimmt Live-Ereignisse an</translation>
    </message>
    <message>
        <source>has its own secret</source>
        <translation>hat ein eigenes Secret</translation>
    </message>
    <message>
        <source>only while serve --forward-to names it</source>
        <translation>nur solange serve --forward-to ihn nennt</translation>
    </message>
    <message>
        <source>%1 given up</source>
        <translation>%1 aufgegeben</translation>
    </message>
    <message>
        <source>It answered %1 to %2</source>
        <translation>Er antwortete auf %2 mit %1</translation>
    </message>
    <message>
        <source>Live events are waiting, and this endpoint no longer takes them.</source>
        <translation>Live-Ereignisse warten, aber dieser Endpunkt nimmt sie nicht mehr an.</translation>
    </message>
    <message>
        <source>No earlier step has subscribed.</source>
        <translation>Kein früherer Schritt hat ein Abo abgeschlossen.</translation>
    </message>
    <message>
        <source>None of the customer&apos;s %1 has the status %2.</source>
        <translation>Unter %1 hat der Kunde nichts mit dem Status %2.</translation>
    </message>
    <message>
        <source>No subscription has a period that is still to end.</source>
        <translation>Kein Abo hat einen Zeitraum, dessen Ende noch bevorsteht.</translation>
    </message>
    <message>
        <source>Step %1 of %2 cannot be done. %3</source>
        <translation>Schritt %1 von „%2“ ist nicht möglich. %3</translation>
    </message>
    <message>
        <source>Nothing is listening there</source>
        <translation>Dort nimmt nichts Verbindungen an</translation>
    </message>
    <message>
        <source>No answer came in %1 seconds</source>
        <translation>Keine Antwort binnen %1 Sekunden</translation>
    </message>
    <message>
        <source>No event in this workspace has the id %1.</source>
        <translation>Kein Ereignis in diesem Arbeitsbereich hat die ID %1.</translation>
    </message>
    <message>
        <source>A copy is made of one event at a time.</source>
        <translation>Es lässt sich nur jeweils ein Ereignis kopieren.</translation>
    </message>
    <message>
        <source>An event can be up to %1 MiB.</source>
        <translation>Ein Ereignis darf bis zu %1 MiB groß sein.</translation>
    </message>
    <message>
        <source>Line %1 of the copy: %2.</source>
        <translation>Zeile %1 der Kopie: %2.</translation>
    </message>
    <message>
        <source>%1 is a live event. Send it to an endpoint that takes those, or add --live.</source>
        <translation>%1 ist ein Live-Ereignis. Senden Sie es an einen Endpunkt, der solche annimmt, oder ergänzen Sie --live.</translation>
    </message>
    <message>
        <source>Up to %1 events can be sent again at a time.</source>
        <translation>Bis zu %1 Ereignisse lassen sich auf einmal erneut senden.</translation>
    </message>
    <message>
        <source>No endpoint takes this. Give an address to send it to.</source>
        <translation>Kein Endpunkt nimmt dies an. Geben Sie eine Zieladresse an.</translation>
    </message>
    <message>
        <source>What answers at %1 is not Billhook&apos;s sandbox. Choose another port with --sandbox-port.</source>
        <translation>Was unter %1 antwortet, ist nicht die Sandbox von Billhook. Wählen Sie mit --sandbox-port einen anderen Port.</translation>
    </message>
    <message>
        <source>Scenarios make up events, so they are not played from a live workspace. Use the demo, or a workspace in test mode.</source>
        <translation>Szenarien erfinden Ereignisse und laufen daher nicht in einem Live-Arbeitsbereich. Verwenden Sie die Demo oder einen Arbeitsbereich im Testmodus.</translation>
    </message>
    <message>
        <source>must be one of: %1</source>
        <translation>muss einer dieser Werte sein: %1</translation>
    </message>
    <message>
        <source>must be from 1 to 730</source>
        <translation>muss zwischen 1 und 730 liegen</translation>
    </message>
    <message>
        <source>must be like subscriptions/{subscription}/pause</source>
        <translation>muss die Form subscriptions/{subscription}/pause haben</translation>
    </message>
    <message>
        <source>is wait, which takes either days or until</source>
        <translation>ist wait und braucht entweder days oder until</translation>
    </message>
    <message>
        <source>can be nothing only with trial_days</source>
        <translation>darf nur mit trial_days den Wert nothing haben</translation>
    </message>
    <message>
        <source>must hold from 1 to %1 steps</source>
        <translation>muss 1 bis %1 Schritte enthalten</translation>
    </message>
    <message>
        <source>There is no scenario &quot;%1&quot;. There are: %2.</source>
        <translation>Es gibt kein Szenario „%1“. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>Es gibt keinen Ordner %1.</translation>
    </message>
    <message>
        <source>%1 cannot be played. %2</source>
        <translation>%1 lässt sich nicht abspielen. %2</translation>
    </message>
    <message>
        <source>A user id can be up to %1 characters long.</source>
        <translation>Eine Nutzer-ID darf bis zu %1 Zeichen lang sein.</translation>
    </message>
    <message>
        <source>The weather is calm, or any of these with commas between: %1.</source>
        <translation>Als Störungen sind calm (keine) oder beliebige dieser Werte möglich, durch Kommas getrennt: %1.</translation>
    </message>
    <message>
        <source>%1 already exists. Choose another name.</source>
        <translation>%1 existiert bereits. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Cannot create %1: its folder is not one that you can write to.</source>
        <translation>%1 lässt sich nicht anlegen: Sie können in diesen Ordner nicht schreiben.</translation>
    </message>
    <message>
        <source>its copy is damaged (%1)</source>
        <translation>ihre Kopie ist beschädigt (%1)</translation>
    </message>
    <message>
        <source>This workspace is from an older Billhook. Open it once without --read-only.</source>
        <translation>Dieser Arbeitsbereich stammt von einem älteren Billhook. Öffnen Sie ihn einmal ohne --read-only.</translation>
    </message>
    <message>
        <source>This workspace is from an older Billhook. Its owner must open it once with this one.</source>
        <translation>Dieser Arbeitsbereich stammt von einem älteren Billhook. Sein Eigentümer muss ihn einmal mit dieser Version öffnen.</translation>
    </message>
    <message>
        <source>This workspace is encrypted, and its key is not on this computer.</source>
        <translation>Dieser Arbeitsbereich ist verschlüsselt, und sein Schlüssel ist nicht auf diesem Computer.</translation>
    </message>
    <message>
        <source>Enter the recovery key in Settings or with `billhook-cli key import`, or set the variable %1.</source>
        <translation>Geben Sie den Wiederherstellungsschlüssel in den Einstellungen oder mit `billhook-cli key import` ein oder setzen Sie die Variable %1.</translation>
    </message>
    <message>
        <source>it is empty. `billhook-cli restore` brings back a backup.</source>
        <translation>sie ist leer. `billhook-cli restore` stellt ein Backup wieder her.</translation>
    </message>
    <message>
        <source>This database holds %1 mode data, but the workspace&apos;s settings say %2.</source>
        <translation>Diese Datenbank enthält Daten des Modus %1, die Einstellungen des Arbeitsbereichs nennen aber %2.</translation>
    </message>
    <message>
        <source>A data key, such as %1, must be 32 bytes in base64: 44 characters that end in =.</source>
        <translation>Ein Datenschlüssel wie %1 muss 32 Byte in Base64 sein: 44 Zeichen, die auf = enden.</translation>
    </message>
    <message>
        <source>That data is encrypted, but this workspace is not.</source>
        <translation>Diese Daten sind verschlüsselt, dieser Arbeitsbereich aber nicht.</translation>
    </message>
    <message>
        <source>This workspace is encrypted, but that data is not.</source>
        <translation>Dieser Arbeitsbereich ist verschlüsselt, diese Daten aber nicht.</translation>
    </message>
    <message>
        <source>This is not the key that the data was encrypted with. Nothing was changed.</source>
        <translation>Mit diesem Schlüssel wurden die Daten nicht verschlüsselt. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The variable %1 is set, and overrides the keychain.</source>
        <translation>Die Variable %1 ist gesetzt und hat Vorrang vor dem Schlüsselbund.</translation>
    </message>
    <message>
        <source>Cannot create %1: %2</source>
        <translation>%1 lässt sich nicht anlegen: %2</translation>
    </message>
    <message>
        <source>Cannot move %1 to %2: %3</source>
        <translation>%1 lässt sich nicht nach %2 verschieben: %3</translation>
    </message>
    <message>
        <source>The system keychain is not available (%1). Set the variable %2 instead.</source>
        <translation>Der Systemschlüsselbund ist nicht verfügbar (%1). Setzen Sie stattdessen die Variable %2.</translation>
    </message>
    <message>
        <source>It comes from the variable %1, which overrides the keychain.</source>
        <translation>Der Wert stammt aus der Variablen %1, die Vorrang vor dem Schlüsselbund hat.</translation>
    </message>
    <message>
        <source>The demo&apos;s is always %1.</source>
        <translation>In der Demo ist der Wert immer %1.</translation>
    </message>
    <message>
        <source>It is stored in the system keychain.</source>
        <translation>Der Wert ist im Systemschlüsselbund gespeichert.</translation>
    </message>
    <message>
        <source>There is already a workspace in %1.</source>
        <translation>In %1 gibt es bereits einen Arbeitsbereich.</translation>
    </message>
    <message>
        <source>Cannot create a workspace in %1: it is not a folder that you can write to.</source>
        <translation>In %1 lässt sich kein Arbeitsbereich anlegen: Das ist kein Ordner, in den Sie schreiben können.</translation>
    </message>
    <message>
        <source>There is no workspace in %1. Make one with `billhook-cli init`.</source>
        <translation>In %1 gibt es keinen Arbeitsbereich. Legen Sie mit `billhook-cli init` einen an.</translation>
    </message>
    <message>
        <source>written by a newer Billhook; upgrade to open it</source>
        <translation>stammt von einem neueren Billhook; zum Öffnen bitte aktualisieren</translation>
    </message>
    <message>
        <source>must be test or live</source>
        <translation>muss test oder live sein</translation>
    </message>
    <message>
        <source>must be from 0 to 65535</source>
        <translation>muss zwischen 0 und 65535 liegen</translation>
    </message>
    <message>
        <source>The workspace in %1 is not a demo.</source>
        <translation>Der Arbeitsbereich in %1 ist keine Demo.</translation>
    </message>
    <message>
        <source>Cannot remove %1: %2</source>
        <translation>%1 lässt sich nicht entfernen: %2</translation>
    </message>
    <message>
        <source>Cannot save %1: %2</source>
        <translation>%1 lässt sich nicht speichern: %2</translation>
    </message>
    <message>
        <source>By usage or in tiers</source>
        <translation>Nach Nutzung oder gestaffelt</translation>
    </message>
    <message>
        <source>%1, archived</source>
        <translation>%1, archiviert</translation>
    </message>
    <message>
        <source>The code is valid.</source>
        <translation>Der Code ist gültig.</translation>
    </message>
    <message>
        <source>The code is valid, but this plan has no founder price.</source>
        <translation>Der Code ist gültig, aber dieser Tarif hat keinen Gründerpreis.</translation>
    </message>
    <message>
        <source>The code has expired, so this is the standard price.</source>
        <translation>Der Code ist abgelaufen, daher gilt der Standardpreis.</translation>
    </message>
    <message>
        <source>The code is unknown, so this is the standard price.</source>
        <translation>Der Code ist unbekannt, daher gilt der Standardpreis.</translation>
    </message>
    <message>
        <source>%1 gives the tier %2.</source>
        <translation>%1 gibt die Stufe %2.</translation>
    </message>
    <message>
        <source>Spots left: %1</source>
        <translation>Freie Plätze: %1</translation>
    </message>
    <message>
        <source>%1, the founder price</source>
        <translation>%1, der Gründerpreis</translation>
    </message>
    <message>
        <source>%1 in row %2</source>
        <translation>%1 in Zeile %2</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation>%1 muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>Columns: %1</source>
        <translation>Spalten: %1</translation>
    </message>
    <message>
        <source>The file is read again each time you reconcile.</source>
        <translation>Die Datei wird bei jedem Abgleich neu gelesen.</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Vorher und nachher</translation>
    </message>
    <message>
        <source>Nothing changed.</source>
        <translation>Nichts hat sich geändert.</translation>
    </message>
    <message>
        <source>Written to the log</source>
        <translation>Protokolliert</translation>
    </message>
    <message>
        <source>Database user</source>
        <translation>Datenbanknutzer</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Stripe&apos;s request</source>
        <translation>Stripe-Anfrage</translation>
    </message>
    <message>
        <source>too much %1 to add up</source>
        <translation>%1-Summe zu groß</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Earlier plan</source>
        <translation>Früherer Tarif</translation>
    </message>
    <message>
        <source>Billed through</source>
        <translation>Abgerechnet über</translation>
    </message>
    <message>
        <source>Also</source>
        <translation>Außerdem</translation>
    </message>
    <message>
        <source>Customer since</source>
        <translation>Kunde seit</translation>
    </message>
    <message>
        <source>In credit</source>
        <translation>Guthaben</translation>
    </message>
    <message>
        <source>no such user</source>
        <translation>Nutzer unbekannt</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Agrees</source>
        <translation>Stimmt</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>Weicht ab</translation>
    </message>
    <message>
        <source>This tier lists no features.</source>
        <translation>Diese Stufe nennt keine Funktionen.</translation>
    </message>
    <message>
        <source>waiting to be sent</source>
        <translation>wartet auf Versand</translation>
    </message>
    <message>
        <source>sent to Stripe</source>
        <translation>an Stripe gesendet</translation>
    </message>
    <message>
        <source>outcome unknown</source>
        <translation>Ausgang unbekannt</translation>
    </message>
    <message>
        <source>too old to send</source>
        <translation>zu alt zum Senden</translation>
    </message>
    <message>
        <source>refused by Stripe</source>
        <translation>von Stripe abgelehnt</translation>
    </message>
    <message>
        <source>Used since %1, %2</source>
        <translation>Genutzt seit %1, %2</translation>
    </message>
    <message>
        <source>%1 in the app&apos;s own table</source>
        <translation>%1 in der Tabelle der App</translation>
    </message>
    <message>
        <source>no user</source>
        <translation>kein Nutzer</translation>
    </message>
    <message>
        <source>user&#xa0;%1</source>
        <translation>Nutzer %1</translation>
    </message>
    <message>
        <source>When it arrived, it was the newest version of its object.</source>
        <translation>Beim Eintreffen war es die neueste Version seines Objekts.</translation>
    </message>
    <message>
        <source>A newer version of its object was already known. It still counts as history.</source>
        <translation>Eine neuere Version seines Objekts war schon bekannt. Es zählt dennoch zum Verlauf.</translation>
    </message>
    <message>
        <source>It is kept, and runs again when it is sent again.</source>
        <translation>Es bleibt gespeichert und wird erneut verarbeitet, wenn es erneut gesendet wird.</translation>
    </message>
    <message>
        <source>It is kept, and changed nothing.</source>
        <translation>Es bleibt gespeichert und hat nichts geändert.</translation>
    </message>
    <message>
        <source>Access did not change: %1.</source>
        <translation>Zugang unverändert: %1.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>No earlier version of this object is known to differ.</source>
        <translation>Es ist keine abweichende frühere Version dieses Objekts bekannt.</translation>
    </message>
    <message>
        <source>From the event&apos;s previous_attributes.</source>
        <translation>Aus den previous_attributes des Ereignisses.</translation>
    </message>
    <message>
        <source>Against the version before it.</source>
        <translation>Gegenüber der vorigen Version.</translation>
    </message>
    <message>
        <source>This event has no bearing on anyone&apos;s access.</source>
        <translation>Dieses Ereignis wirkt sich auf keinen Zugang aus.</translation>
    </message>
    <message>
        <source>This customer&apos;s history is too long to play again here.</source>
        <translation>Der Verlauf dieses Kunden ist zu lang, um ihn hier nachzuspielen.</translation>
    </message>
    <message>
        <source>By the events that had arrived before it, and today&apos;s apps and links.</source>
        <translation>Nach den zuvor eingetroffenen Ereignissen und den heutigen Apps und Verknüpfungen.</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Wie zuvor</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Forwarded</source>
        <translation>Weitergeleitet</translation>
    </message>
    <message>
        <source>Sent again</source>
        <translation>Erneut gesendet</translation>
    </message>
    <message>
        <source>An edited copy</source>
        <translation>Bearbeitete Kopie</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>Aus einer Datei</translation>
    </message>
    <message>
        <source>Read from Stripe</source>
        <translation>Von Stripe gelesen</translation>
    </message>
    <message>
        <source>From a scenario</source>
        <translation>Aus einem Szenario</translation>
    </message>
    <message>
        <source>Compare this computer&apos;s clock with the sender&apos;s. A copied request must be sent within five minutes.</source>
        <translation>Vergleichen Sie die Uhr dieses Computers mit der des Absenders. Eine kopierte Anfrage muss binnen fünf Minuten gesendet werden.</translation>
    </message>
    <message>
        <source>Store the signing secret in Settings.</source>
        <translation>Speichern Sie das Signatur-Secret in den Einstellungen.</translation>
    </message>
    <message>
        <source>`stripe listen` prints a secret of its own, which is not the Dashboard&apos;s. A proxy must pass the body on byte for byte.</source>
        <translation>`stripe listen` gibt ein eigenes Secret aus, nicht das des Dashboards. Ein Proxy muss den Body Byte für Byte weitergeben.</translation>
    </message>
    <message>
        <source>The signature was right, so the sender has the secret.</source>
        <translation>Die Signatur war richtig, der Absender hat also das Secret.</translation>
    </message>
    <message>
        <source>Stripe did not send this, or a proxy changed its headers.</source>
        <translation>Dies kam nicht von Stripe, oder ein Proxy hat die Header geändert.</translation>
    </message>
    <message>
        <source>Object from Stripe</source>
        <translation>Objekt von Stripe</translation>
    </message>
    <message>
        <source>Object from a file</source>
        <translation>Objekt aus einer Datei</translation>
    </message>
    <message>
        <source>API version</source>
        <translation>API-Version</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Zustellung</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Its body is not kept.</source>
        <translation>Der Body wird nicht gespeichert.</translation>
    </message>
    <message>
        <source>Nothing is owed</source>
        <translation>Nichts zu zahlen</translation>
    </message>
    <message>
        <source>The draft was deleted.</source>
        <translation>Der Entwurf wurde gelöscht.</translation>
    </message>
    <message>
        <source>The invoice was voided.</source>
        <translation>Die Rechnung wurde storniert.</translation>
    </message>
    <message>
        <source>Paid %1 on %2</source>
        <translation>%1 am %2 bezahlt</translation>
    </message>
    <message>
        <source>Not billed yet</source>
        <translation>Noch nicht abgerechnet</translation>
    </message>
    <message>
        <source>It is a draft, and can still change.</source>
        <translation>Sie ist ein Entwurf und kann sich noch ändern.</translation>
    </message>
    <message>
        <source>%1 was written off</source>
        <translation>%1 abgeschrieben</translation>
    </message>
    <message>
        <source>Billhook does not know the status &quot;%1&quot;</source>
        <translation>Billhook kennt den Status „%1“ nicht</translation>
    </message>
    <message numerus="yes">
        <source>Stripe has tried to collect it %n time(s).</source>
        <translation>
            <numerusform>Stripe hat einmal versucht, sie einzuziehen.</numerusform>
            <numerusform>Stripe hat %n-mal versucht, sie einzuziehen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The next try is set for %1.</source>
        <translation>Nächster Versuch: %1.</translation>
    </message>
    <message>
        <source>Its due date is %1.</source>
        <translation>Fällig am %1.</translation>
    </message>
    <message>
        <source>%1 is unpaid</source>
        <translation>%1 unbezahlt</translation>
    </message>
    <message>
        <source>Subtotal</source>
        <translation>Zwischensumme</translation>
    </message>
    <message>
        <source>Discounts</source>
        <translation>Rabatte</translation>
    </message>
    <message>
        <source>Shipping and billing credits</source>
        <translation>Versand und Abrechnungsguthaben</translation>
    </message>
    <message>
        <source>Tax included in it</source>
        <translation>Enthaltene Steuer</translation>
    </message>
    <message>
        <source>Credit applied</source>
        <translation>Verrechnetes Guthaben</translation>
    </message>
    <message>
        <source>From or to the customer&apos;s balance</source>
        <translation>Vom oder zum Kundenguthaben</translation>
    </message>
    <message>
        <source>Amount due</source>
        <translation>Fälliger Betrag</translation>
    </message>
    <message>
        <source>Payment</source>
        <translation>Zahlung</translation>
    </message>
    <message>
        <source>Refunded in all</source>
        <translation>Insgesamt erstattet</translation>
    </message>
    <message>
        <source>Flagged by %1 on %2</source>
        <translation>Von %1 am %2 beanstandet</translation>
    </message>
    <message>
        <source>Reviewed by %1 on %2</source>
        <translation>Von %1 am %2 geprüft</translation>
    </message>
    <message>
        <source>%1, and changed since</source>
        <translation>%1 und seither geändert</translation>
    </message>
    <message>
        <source>Exception: %1.</source>
        <translation>Ausnahme: %1.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Ausgestellt</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s) ago</source>
        <translation>
            <numerusform>vor %n Tag</numerusform>
            <numerusform>vor %n Tagen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s) ago</source>
        <translation>
            <numerusform>vor %n Stunde</numerusform>
            <numerusform>vor %n Stunden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s) ago</source>
        <translation>
            <numerusform>vor %n Minute</numerusform>
            <numerusform>vor %n Minuten</numerusform>
        </translation>
    </message>
    <message>
        <source>just now</source>
        <translation>gerade eben</translation>
    </message>
    <message>
        <source>On sale</source>
        <translation>Im Verkauf</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>Paket</translation>
    </message>
    <message>
        <source>Belongs to</source>
        <translation>Gehört zu</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>To see earlier events, search for this id on the Events page.</source>
        <translation>Frühere Ereignisse finden Sie mit dieser ID auf der Seite „Ereignisse“.</translation>
    </message>
    <message>
        <source>No invoices.</source>
        <translation>Keine Rechnungen.</translation>
    </message>
    <message>
        <source>To see earlier invoices, search for this id on the Invoices page.</source>
        <translation>Frühere Rechnungen finden Sie mit dieser ID auf der Seite „Rechnungen“.</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Posten</translation>
    </message>
    <message>
        <source>Stripe sent no items.</source>
        <translation>Stripe hat keine Posten gesendet.</translation>
    </message>
    <message>
        <source>Metered</source>
        <translation>Nach Nutzung</translation>
    </message>
    <message>
        <source>Gives no access</source>
        <translation>Gibt keinen Zugang</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Latest invoice</source>
        <translation>Letzte Rechnung</translation>
    </message>
    <message>
        <source>Connect a Stripe account</source>
        <translation>Stripe-Konto verbinden</translation>
    </message>
    <message>
        <source>Secret or restricted key</source>
        <translation>Geheimer oder eingeschränkter Schlüssel</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Paste a secret key from Developers &gt; API keys in Stripe&apos;s Dashboard, or a restricted one that can read. It is kept in the system keychain.</source>
        <translation>Fügen Sie einen Geheimschlüssel aus „Entwickler &gt; API-Schlüssel“ im Stripe-Dashboard ein oder einen eingeschränkten mit Leserecht. Er wird im Systemschlüsselbund gespeichert.</translation>
    </message>
    <message>
        <source>Check the key</source>
        <translation>Schlüssel prüfen</translation>
    </message>
    <message>
        <source>Asking Stripe whose key this is…</source>
        <translation>Stripe wird gefragt, wem der Schlüssel gehört…</translation>
    </message>
    <message>
        <source>The check failed</source>
        <translation>Prüfung fehlgeschlagen</translation>
    </message>
    <message>
        <source>Live mode: real customers and real money.</source>
        <translation>Live-Modus: echte Kunden und echtes Geld.</translation>
    </message>
    <message>
        <source>Test mode.</source>
        <translation>Testmodus.</translation>
    </message>
    <message>
        <source>It will be mirrored in this workspace.</source>
        <translation>Es wird in diesem Arbeitsbereich gespiegelt.</translation>
    </message>
    <message>
        <source>It gets a workspace of its own, in %1.</source>
        <translation>Es erhält einen eigenen Arbeitsbereich in %1.</translation>
    </message>
    <message>
        <source>While the variable %1 is set, it overrides this key.</source>
        <translation>Solange die Variable %1 gesetzt ist, hat sie Vorrang vor diesem Schlüssel.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>The key was not stored</source>
        <translation>Der Schlüssel wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open files of events</source>
        <translation>Ereignisdateien öffnen</translation>
    </message>
    <message>
        <source>Open a workspace, or make one in an empty folder</source>
        <translation>Arbeitsbereich öffnen oder in einem leeren Ordner anlegen</translation>
    </message>
    <message>
        <source>Load an apps file</source>
        <translation>Apps-Datei laden</translation>
    </message>
    <message>
        <source>Apps files (*.json)</source>
        <translation>Apps-Dateien (*.json)</translation>
    </message>
    <message>
        <source>Choose the app&apos;s users</source>
        <translation>Nutzer der App wählen</translation>
    </message>
    <message>
        <source>CSV and SQLite files (*.csv *.tsv *.txt *.db *.sqlite *.sqlite3)</source>
        <translation>CSV- und SQLite-Dateien (*.csv *.tsv *.txt *.db *.sqlite *.sqlite3)</translation>
    </message>
    <message>
        <source>Save as a fixture</source>
        <translation>Als Fixture speichern</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>JSON-Dateien (*.json)</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Sichern</translation>
    </message>
    <message>
        <source>Billhook backups (*.sqlite)</source>
        <translation>Billhook-Backups (*.sqlite)</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Summen</translation>
    </message>
    <message>
        <source>Selected, less drafts and void</source>
        <translation>Auswahl, ohne Entwürfe und Stornos</translation>
    </message>
    <message>
        <source>Listed, less drafts and void</source>
        <translation>Liste, ohne Entwürfe und Stornos</translation>
    </message>
    <message numerus="yes">
        <source>%Ln active subscription(s) with no invoice for this period</source>
        <translation>
            <numerusform>%Ln aktives Abo ohne Rechnung für diesen Zeitraum</numerusform>
            <numerusform>%Ln aktive Abos ohne Rechnung für diesen Zeitraum</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was marked</source>
        <translation>Nichts wurde markiert</translation>
    </message>
    <message numerus="yes">
        <source>Flag %Ln invoice(s)</source>
        <translation>
            <numerusform>%Ln Rechnung beanstanden</numerusform>
            <numerusform>%Ln Rechnungen beanstanden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Mark %Ln invoice(s) as reviewed</source>
        <translation>
            <numerusform>%Ln Rechnung als geprüft markieren</numerusform>
            <numerusform>%Ln Rechnungen als geprüft markieren</numerusform>
        </translation>
    </message>
    <message>
        <source>A note, for the audit log</source>
        <translation>Notiz für das Audit-Log</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>Beanstanden</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Markieren</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Mark reviewed</source>
        <translation>Als geprüft markieren</translation>
    </message>
    <message>
        <source>Flag…</source>
        <translation>Beanstanden…</translation>
    </message>
    <message>
        <source>In the list: R, or Shift+R with a note</source>
        <translation>In der Liste: R, oder Umschalt+R mit Notiz</translation>
    </message>
    <message>
        <source>In the list: F</source>
        <translation>In der Liste: F</translation>
    </message>
    <message>
        <source>Stripe gave no link for this invoice</source>
        <translation>Stripe hat keinen Link zu dieser Rechnung geliefert</translation>
    </message>
    <message>
        <source>All currencies</source>
        <translation>Alle Währungen</translation>
    </message>
    <message>
        <source>The link is on the clipboard.</source>
        <translation>Der Link ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>%1 of %2 were done.</source>
        <translation>%1 von %2 erledigt.</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Beheben</translation>
    </message>
    <message>
        <source>Reason, for the audit log</source>
        <translation>Grund für das Audit-Log</translation>
    </message>
    <message>
        <source>Confirmation</source>
        <translation>Bestätigung</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>In Arbeit</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>This cannot be done</source>
        <translation>Das ist nicht möglich</translation>
    </message>
    <message>
        <source>This is live mode. To go ahead, type: %1</source>
        <translation>Dies ist der Live-Modus. Geben Sie zum Fortfahren ein: %1</translation>
    </message>
    <message>
        <source>Type the confirmation first</source>
        <translation>Geben Sie zuerst die Bestätigung ein</translation>
    </message>
    <message>
        <source>Give a reason first</source>
        <translation>Geben Sie zuerst einen Grund an</translation>
    </message>
    <message>
        <source>There is no preview to act on</source>
        <translation>Es gibt keine Vorschau zum Ausführen</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Erneut prüfen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>%1 is left out: %2</source>
        <translation>%1 wird ausgelassen: %2</translation>
    </message>
    <message>
        <source>%1 of %2 can be done</source>
        <translation>%1 von %2 möglich</translation>
    </message>
    <message>
        <source>%1, in live mode.</source>
        <translation>%1, im Live-Modus.</translation>
    </message>
    <message>
        <source>%1, in test mode.</source>
        <translation>%1, im Testmodus.</translation>
    </message>
    <message>
        <source>Its key is in the system keychain.</source>
        <translation>Der Schlüssel liegt im Systemschlüsselbund.</translation>
    </message>
    <message>
        <source>Its key comes from the variable %1, which overrides the keychain.</source>
        <translation>Der Schlüssel stammt aus der Variablen %1, die Vorrang vor dem Schlüsselbund hat.</translation>
    </message>
    <message>
        <source>There is no key, so only webhooks and files come in.</source>
        <translation>Es gibt keinen Schlüssel, daher kommen nur Webhooks und Dateien an.</translation>
    </message>
    <message>
        <source>Connect an account…</source>
        <translation>Konto verbinden…</translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation>Synchronisieren</translation>
    </message>
    <message>
        <source>Remove the key</source>
        <translation>Schlüssel entfernen</translation>
    </message>
    <message>
        <source>Stripe account</source>
        <translation>Stripe-Konto</translation>
    </message>
    <message>
        <source>While the console is open, it reads what changed every five minutes, so you need no webhook endpoint.</source>
        <translation>Solange die Konsole offen ist, liest sie alle fünf Minuten die Änderungen. Sie brauchen also keinen Webhook-Endpunkt.</translation>
    </message>
    <message>
        <source>The key was not removed</source>
        <translation>Der Schlüssel wurde nicht entfernt</translation>
    </message>
    <message>
        <source>Workspace</source>
        <translation>Arbeitsbereich</translation>
    </message>
    <message>
        <source>Apps and prices</source>
        <translation>Apps und Preise</translation>
    </message>
    <message>
        <source>Prices that belong to no plan</source>
        <translation>Preise ohne Tarif</translation>
    </message>
    <message>
        <source>The apps cannot be read</source>
        <translation>Die Apps können nicht gelesen werden</translation>
    </message>
    <message>
        <source>Save or revert your changes first</source>
        <translation>Speichern oder verwerfen Sie zuerst Ihre Änderungen</translation>
    </message>
    <message>
        <source>The app was not saved</source>
        <translation>Die App wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>New app</source>
        <translation>Neue App</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Each fix and note shows here, with who, when and why.</source>
        <translation>Jede Maßnahme und Notiz erscheint hier, mit Person, Zeit und Grund.</translation>
    </message>
    <message>
        <source>Audit log</source>
        <translation>Audit-Log</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Seit</translation>
    </message>
    <message>
        <source>Paying</source>
        <translation>Zahlend</translation>
    </message>
    <message>
        <source>Founders</source>
        <translation>Gründer</translation>
    </message>
    <message>
        <source>No customers yet</source>
        <translation>Noch keine Kunden</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Support</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Kunden</translation>
    </message>
    <message>
        <source>You are a viewer, so you can look but change nothing.</source>
        <translation>Als Betrachter können Sie alles ansehen, aber nichts ändern.</translation>
    </message>
    <message>
        <source>You are in support, so you can fix but not set up or purge.</source>
        <translation>Im Support können Sie Maßnahmen ausführen, aber nichts einrichten oder bereinigen.</translation>
    </message>
    <message>
        <source>You are an admin.</source>
        <translation>Sie sind Admin.</translation>
    </message>
    <message>
        <source>You are its owner.</source>
        <translation>Sie sind Eigentümer.</translation>
    </message>
    <message>
        <source>Backing up</source>
        <translation>Backup läuft</translation>
    </message>
    <message>
        <source>No backup was made</source>
        <translation>Es wurde kein Backup erstellt</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Sichern…</translation>
    </message>
    <message>
        <source>Team database</source>
        <translation>Team-Datenbank</translation>
    </message>
    <message>
        <source>Workspace folder</source>
        <translation>Arbeitsbereichsordner</translation>
    </message>
    <message>
        <source>A backup is one file, and work goes on while it is made. To bring one back, close Billhook and run billhook-cli restore.</source>
        <translation>Ein Backup ist eine einzelne Datei und entsteht im laufenden Betrieb. Zum Wiederherstellen schließen Sie Billhook und führen billhook-cli restore aus.</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Verschlüsselung</translation>
    </message>
    <message>
        <source>This workspace is not encrypted. Those made for live mode are.</source>
        <translation>Dieser Arbeitsbereich ist nicht verschlüsselt. Die für den Live-Modus angelegten sind es.</translation>
    </message>
    <message>
        <source>Recovery key</source>
        <translation>Wiederherstellungsschlüssel</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>The workspace stays locked</source>
        <translation>Der Arbeitsbereich bleibt gesperrt</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Verbergen</translation>
    </message>
    <message>
        <source>Names, emails, events and notes are encrypted. Without the recovery key, nothing can open this workspace or its backups, so keep a copy in a password manager.</source>
        <translation>Namen, E-Mail-Adressen, Ereignisse und Notizen sind verschlüsselt. Ohne den Wiederherstellungsschlüssel lassen sich weder dieser Arbeitsbereich noch seine Backups öffnen. Bewahren Sie daher eine Kopie in einem Passwortmanager auf.</translation>
    </message>
    <message>
        <source>The deliveries that were turned away, and why</source>
        <translation>Die abgelehnten Zustellungen und ihre Gründe</translation>
    </message>
    <message>
        <source>Resend…</source>
        <translation>Erneut senden…</translation>
    </message>
    <message>
        <source>Send the selected events to a handler again</source>
        <translation>Ausgewählte Ereignisse erneut an einen Handler senden</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Applied</source>
        <translation>Angewendet</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>Ignored</source>
        <translation>Ignoriert</translation>
    </message>
    <message>
        <source>No events yet</source>
        <translation>Noch keine Ereignisse</translation>
    </message>
    <message>
        <source>Developers</source>
        <translation>Entwickler</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>Ausgeblendet</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Wird geladen…</translation>
    </message>
    <message>
        <source>Nothing was exported</source>
        <translation>Nichts wurde exportiert</translation>
    </message>
    <message>
        <source>The findings cannot be shown</source>
        <translation>Die Befunde können nicht angezeigt werden</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Compared with Stripe %1</source>
        <translation>Mit Stripe verglichen: %1</translation>
    </message>
    <message>
        <source>Not compared with Stripe yet</source>
        <translation>Noch nicht mit Stripe verglichen</translation>
    </message>
    <message>
        <source>The last run could not check everything</source>
        <translation>Der letzte Lauf konnte nicht alles prüfen</translation>
    </message>
    <message>
        <source>Nothing here matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Clear search and filters</source>
        <translation>Suche und Filter leeren</translation>
    </message>
    <message>
        <source>A missed webhook, or a wrong row in an app&apos;s own table, shows only after reconciling.</source>
        <translation>Ein verpasster Webhook oder eine falsche Zeile in der Tabelle einer App zeigt sich erst nach einem Abgleich.</translation>
    </message>
    <message>
        <source>%1 selected.</source>
        <translation>%1 ausgewählt.</translation>
    </message>
    <message>
        <source>Reopen…</source>
        <translation>Wieder öffnen…</translation>
    </message>
    <message>
        <source>Dismiss…</source>
        <translation>Ausblenden…</translation>
    </message>
    <message>
        <source>Reconciling…</source>
        <translation>Abgleich läuft…</translation>
    </message>
    <message>
        <source>Reconcile now</source>
        <translation>Jetzt abgleichen</translation>
    </message>
    <message>
        <source>It is running</source>
        <translation>Läuft bereits</translation>
    </message>
    <message>
        <source>There are no rows to export</source>
        <translation>Keine Zeilen zum Exportieren</translation>
    </message>
    <message>
        <source>By Checkout Session…</source>
        <translation>Per Checkout-Sitzung…</translation>
    </message>
    <message>
        <source>All events</source>
        <translation>Alle Ereignisse</translation>
    </message>
    <message>
        <source>%1 delivered</source>
        <translation>%1 zugestellt</translation>
    </message>
    <message>
        <source>%1 waiting since %2</source>
        <translation>%1 wartend seit %2</translation>
    </message>
    <message>
        <source>Forwarding</source>
        <translation>Weiterleitung</translation>
    </message>
    <message>
        <source>Your endpoints</source>
        <translation>Ihre Endpunkte</translation>
    </message>
    <message>
        <source>Each webhook that Billhook takes goes on to these, unchanged and freshly signed. While one is down, its events wait.</source>
        <translation>Jeder Webhook, den Billhook annimmt, geht unverändert und neu signiert an diese weiter. Fällt einer aus, warten seine Ereignisse.</translation>
    </message>
    <message>
        <source>All, or such as invoice.paid, customer.subscription.*</source>
        <translation>Alle, oder z. B. invoice.paid, customer.subscription.*</translation>
    </message>
    <message>
        <source>Its own secret</source>
        <translation>Eigenes Secret</translation>
    </message>
    <message>
        <source>Leave it empty to sign with this workspace&apos;s first</source>
        <translation>Leer lassen, um mit dem ersten des Arbeitsbereichs zu signieren</translation>
    </message>
    <message>
        <source>Add or change an endpoint</source>
        <translation>Endpunkt hinzufügen oder ändern</translation>
    </message>
    <message>
        <source>The demo&apos;s signing secret is %1.</source>
        <translation>Das Signatur-Secret der Demo ist %1.</translation>
    </message>
    <message>
        <source>%1 gets no more events. Those that are waiting for it (%2) are dropped.</source>
        <translation>%1 erhält keine Ereignisse mehr. Die noch wartenden (%2) werden verworfen.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Try now</source>
        <translation>Jetzt versuchen</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>There are none yet.</source>
        <translation>Es gibt noch keine.</translation>
    </message>
    <message>
        <source>For live events, with real customers in them</source>
        <translation>Für Live-Ereignisse mit echten Kundendaten</translation>
    </message>
    <message>
        <source>Copy the command that repeats it</source>
        <translation>Befehl zum Wiederholen kopieren</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Handler check</source>
        <translation>Handler-Test</translation>
    </message>
    <message>
        <source>Your webhook handler</source>
        <translation>Ihr Webhook-Handler</translation>
    </message>
    <message>
        <source>Billhook plays every scenario at it, in order and in bad order, and compares what your app then believes with the right tier. Each try makes up a user, so use a database that you can throw away.</source>
        <translation>Billhook spielt jedes Szenario gegen ihn ab, in richtiger und in falscher Reihenfolge, und vergleicht dann den Stand Ihrer App mit der richtigen Stufe. Jeder Versuch erfindet einen Nutzer, verwenden Sie also eine Wegwerf-Datenbank.</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>Der Befehl ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>App and plan</source>
        <translation>App und Tarif</translation>
    </message>
    <message>
        <source>Status address</source>
        <translation>Statusadresse</translation>
    </message>
    <message>
        <source>As http://localhost:3000/status/{user}, or empty for the linked users table</source>
        <translation>Wie http://localhost:3000/status/{user}, oder leer für die verknüpfte Nutzertabelle</translation>
    </message>
    <message>
        <source>Path to the tier</source>
        <translation>Pfad zur Stufe</translation>
    </message>
    <message>
        <source>Make users at</source>
        <translation>Nutzer anlegen über</translation>
    </message>
    <message>
        <source>An address, if the app only updates users that it knows</source>
        <translation>Eine Adresse, falls die App nur bekannte Nutzer aktualisiert</translation>
    </message>
    <message>
        <source>User ids</source>
        <translation>Nutzer-IDs</translation>
    </message>
    <message>
        <source>{uuid}, or such as test_{number}</source>
        <translation>{uuid} oder z. B. test_{number}</translation>
    </message>
    <message>
        <source>Give the handler the signing secret %1, and point its Stripe client at %2.</source>
        <translation>Geben Sie dem Handler das Signatur-Secret %1 und richten Sie seinen Stripe-Client auf %2.</translation>
    </message>
    <message>
        <source>If the handler calls Stripe, point its client at the sandbox: at STRIPE_API_BASE if that is on this computer, else at port 12111.</source>
        <translation>Ruft der Handler Stripe auf, richten Sie seinen Client auf die Sandbox: auf STRIPE_API_BASE, wenn das auf diesem Computer liegt, sonst auf Port 12111.</translation>
    </message>
    <message>
        <source>The check did not run</source>
        <translation>Der Test wurde nicht ausgeführt</translation>
    </message>
    <message>
        <source>Check the handler</source>
        <translation>Handler testen</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Fällig</translation>
    </message>
    <message>
        <source>No invoices yet</source>
        <translation>Noch keine Rechnungen</translation>
    </message>
    <message>
        <source>Finance</source>
        <translation>Finanzen</translation>
    </message>
    <message>
        <source>No secret is stored, so every delivery is refused.</source>
        <translation>Es ist kein Secret gespeichert, daher wird jede Zustellung abgelehnt.</translation>
    </message>
    <message>
        <source>Listen on port</source>
        <translation>Empfang auf Port</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>The settings were not saved</source>
        <translation>Die Einstellungen wurden nicht gespeichert</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>Listener</translation>
    </message>
    <message>
        <source>While the console is open, it serves the billing API and /stripe/webhook to this computer. Port 0 picks a free one.</source>
        <translation>Solange die Konsole offen ist, stellt sie diesem Computer die Abrechnungs-API und /stripe/webhook bereit. Port 0 wählt einen freien.</translation>
    </message>
    <message>
        <source>Signing secret</source>
        <translation>Signatur-Secret</translation>
    </message>
    <message>
        <source>The secret was not changed</source>
        <translation>Das Secret wurde nicht geändert</translation>
    </message>
    <message>
        <source>A signing secret begins with whsec_. Stripe shows it on the webhook endpoint&apos;s page, and `stripe listen` prints one.</source>
        <translation>Ein Signatur-Secret beginnt mit whsec_. Stripe zeigt es auf der Seite des Webhook-Endpunkts, und `stripe listen` gibt eines aus.</translation>
    </message>
    <message>
        <source>It proves that a webhook is Stripe&apos;s. While you roll it, enter both, separated by a comma.</source>
        <translation>Es belegt, dass ein Webhook von Stripe stammt. Geben Sie während eines Wechsels beide an, durch Komma getrennt.</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Webhooks in the last hour</source>
        <translation>Webhooks der letzten Stunde</translation>
    </message>
    <message>
        <source>Time to answer</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Signature failures</source>
        <translation>Signaturfehler</translation>
    </message>
    <message>
        <source>Unknown prices</source>
        <translation>Unbekannte Preise</translation>
    </message>
    <message>
        <source>Forwarding backlog</source>
        <translation>Weiterleitungsstau</translation>
    </message>
    <message>
        <source>Business</source>
        <translation>Geschäft</translation>
    </message>
    <message>
        <source>Webhook health</source>
        <translation>Webhook-Zustand</translation>
    </message>
    <message>
        <source>%1 in 24 hours</source>
        <translation>%1 in 24 Stunden</translation>
    </message>
    <message>
        <source>The median; 99% within %1</source>
        <translation>Median; 99 % binnen %1</translation>
    </message>
    <message>
        <source>None was timed in 24 hours</source>
        <translation>Keine Messung in 24 Stunden</translation>
    </message>
    <message>
        <source>Not stored or not applied, in 24 hours</source>
        <translation>Nicht übernommen, in 24 Stunden</translation>
    </message>
    <message>
        <source>Refused in 24 hours</source>
        <translation>In 24 Stunden abgelehnt</translation>
    </message>
    <message>
        <source>Subscriptions on a price with no plan</source>
        <translation>Abos mit einem Preis ohne Tarif</translation>
    </message>
    <message numerus="yes">
        <source>%Ln endpoint(s)</source>
        <translation>
            <numerusform>%Ln Endpunkt</numerusform>
            <numerusform>%Ln Endpunkte</numerusform>
        </translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Absender</translation>
    </message>
    <message>
        <source>Secret or body</source>
        <translation>Secret oder Body</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Header</translation>
    </message>
    <message>
        <source>No event</source>
        <translation>Kein Ereignis</translation>
    </message>
    <message>
        <source>No delivery has been refused</source>
        <translation>Keine Zustellung wurde abgelehnt</translation>
    </message>
    <message>
        <source>The last %1 that are show here, each with its reason.</source>
        <translation>Die letzten %1 abgelehnten erscheinen hier, jeweils mit Grund.</translation>
    </message>
    <message>
        <source>Refused deliveries</source>
        <translation>Abgelehnte Zustellungen</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Berichte</translation>
    </message>
    <message>
        <source>Month-end PDF…</source>
        <translation>Abschluss-PDF…</translation>
    </message>
    <message>
        <source>Back to the report</source>
        <translation>Zurück zum Bericht</translation>
    </message>
    <message>
        <source>This report cannot be shown</source>
        <translation>Dieser Bericht kann nicht angezeigt werden</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln Zeile</numerusform>
            <numerusform>%Ln Zeilen</numerusform>
        </translation>
    </message>
    <message>
        <source>The export was cancelled, and no file was written.</source>
        <translation>Der Export wurde abgebrochen und keine Datei geschrieben.</translation>
    </message>
    <message>
        <source>Move it forward, and trials end, renewals bill, cards fail and cancellations take effect. Access is judged by it. It never goes back.</source>
        <translation>Stellen Sie sie vor, dann enden Testphasen, Verlängerungen werden abgerechnet, Karten scheitern und Kündigungen greifen. Der Zugang richtet sich nach ihr. Sie läuft nie zurück.</translation>
    </message>
    <message>
        <source>+ 1 day</source>
        <translation>+ 1 Tag</translation>
    </message>
    <message>
        <source>+ 1 week</source>
        <translation>+ 1 Woche</translation>
    </message>
    <message>
        <source>+ 4 weeks</source>
        <translation>+ 4 Wochen</translation>
    </message>
    <message>
        <source>Point your code at it</source>
        <translation>Ihren Code anbinden</translation>
    </message>
    <message>
        <source>It speaks Stripe&apos;s API to any key that begins with sk_test_, and has Checkout and portal pages that open in a browser.</source>
        <translation>Sie bietet die Stripe-API für jeden Schlüssel, der mit sk_test_ beginnt, und hat Checkout- und Portalseiten für den Browser.</translation>
    </message>
    <message>
        <source>The sandbox starts once the demo&apos;s history is complete.</source>
        <translation>Die Sandbox startet, sobald der Verlauf der Demo fertig ist.</translation>
    </message>
    <message>
        <source>Reset the demo…</source>
        <translation>Demo zurücksetzen…</translation>
    </message>
    <message>
        <source>All that was done in the demo is discarded, and its history is made anew.</source>
        <translation>Alles, was in der Demo getan wurde, wird verworfen und ihr Verlauf neu erzeugt.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>The demo</source>
        <translation>Die Demo</translation>
    </message>
    <message>
        <source>Its customers are made up, and its account is a sandbox inside this console. What you do here is kept until you reset it.</source>
        <translation>Die Kunden sind erfunden, und das Konto ist eine Sandbox in dieser Konsole. Was Sie hier tun, bleibt bis zum Zurücksetzen erhalten.</translation>
    </message>
    <message>
        <source>This workspace is not connected to a sandbox</source>
        <translation>Dieser Arbeitsbereich ist mit keiner Sandbox verbunden</translation>
    </message>
    <message>
        <source>The sandbox is an offline Stripe with a clock that you can move. The demo has one inside. Or run `billhook-cli sandbox`, and start the console with STRIPE_API_BASE set to the address that it prints.</source>
        <translation>Die Sandbox ist ein Offline-Stripe mit verstellbarer Uhr. Die Demo enthält eine. Oder führen Sie `billhook-cli sandbox` aus und starten Sie die Konsole mit der ausgegebenen Adresse in STRIPE_API_BASE.</translation>
    </message>
    <message>
        <source>Sandbox</source>
        <translation>Sandbox</translation>
    </message>
    <message>
        <source>Load an apps file…</source>
        <translation>Apps-Datei laden…</translation>
    </message>
    <message>
        <source>Apps</source>
        <translation>Apps</translation>
    </message>
    <message>
        <source>Which price gives which tier. A file replaces the apps that it names, and keeps the rest.</source>
        <translation>Welcher Preis welche Stufe gibt. Eine Datei ersetzt die darin genannten Apps, die übrigen bleiben.</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>German and Vietnamese are model-translated, and no native speaker has checked them. A change reopens the window, which cancels work that is running.</source>
        <translation>Deutsch und Vietnamesisch hat ein Sprachmodell übersetzt; kein Muttersprachler hat sie geprüft. Ein Wechsel öffnet das Fenster neu und bricht laufende Arbeiten ab.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>%1 (founder)</source>
        <translation>%1 (Gründer)</translation>
    </message>
    <message>
        <source>day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>wk</source>
        <translation>Wo.</translation>
    </message>
    <message>
        <source>mo</source>
        <translation>Mon.</translation>
    </message>
    <message>
        <source>yr</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Plan price</source>
        <translation>Tarifpreis</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>No subscriptions yet</source>
        <translation>Noch keine Abos</translation>
    </message>
    <message>
        <source>Connect your Stripe account</source>
        <translation>Ihr Stripe-Konto verbinden</translation>
    </message>
    <message>
        <source>Billhook reads the whole account, and keeps itself current while it is open.</source>
        <translation>Billhook liest das ganze Konto und hält sich aktuell, solange es geöffnet ist.</translation>
    </message>
    <message>
        <source>Explore the demo</source>
        <translation>Demo erkunden</translation>
    </message>
    <message>
        <source>Five apps, 2,000 made-up customers and 18 months of history, on an offline Stripe. It needs no account.</source>
        <translation>Fünf Apps, 2.000 erfundene Kunden und 18 Monate Verlauf auf einem Offline-Stripe. Kein Konto nötig.</translation>
    </message>
    <message>
        <source>See its customers</source>
        <translation>Kunden ansehen</translation>
    </message>
    <message>
        <source>They go to a workspace apart from the demo.</source>
        <translation>Sie kommen in einen von der Demo getrennten Arbeitsbereich.</translation>
    </message>
    <message>
        <source>Open files…</source>
        <translation>Dateien öffnen…</translation>
    </message>
    <message>
        <source>Receive webhooks</source>
        <translation>Webhooks empfangen</translation>
    </message>
    <message>
        <source>Forward your account&apos;s events with Stripe&apos;s CLI, and store the signing secret that it prints.</source>
        <translation>Leiten Sie die Ereignisse Ihres Kontos mit der Stripe-CLI weiter und speichern Sie das ausgegebene Signatur-Secret.</translation>
    </message>
    <message>
        <source>Set the signing secret</source>
        <translation>Signatur-Secret festlegen</translation>
    </message>
    <message>
        <source>Get started</source>
        <translation>Erste Schritte</translation>
    </message>
    <message>
        <source>Welcome to Billhook</source>
        <translation>Willkommen bei Billhook</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Forward</source>
        <comment>the opposite of Back</comment>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Copy rows</source>
        <translation>Zeilen kopieren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>All fixes</source>
        <translation>Alle Maßnahmen</translation>
    </message>
    <message>
        <source>Who else is affected</source>
        <translation>Weitere Betroffene</translation>
    </message>
    <message>
        <source>Mark reviewed, with a note…</source>
        <translation>Mit Notiz als geprüft markieren…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Connect a Stripe account…</source>
        <translation>Stripe-Konto verbinden…</translation>
    </message>
    <message>
        <source>Open a folder as a workspace…</source>
        <translation>Ordner als Arbeitsbereich öffnen…</translation>
    </message>
    <message>
        <source>Switch workspace</source>
        <translation>Arbeitsbereich wechseln</translation>
    </message>
    <message>
        <source>%1 currency</source>
        <translation>%1 (Währung)</translation>
    </message>
    <message>
        <source>Nothing was copied</source>
        <translation>Nichts wurde kopiert</translation>
    </message>
    <message>
        <source>Up to %1 rows can be copied. Export the table instead.</source>
        <translation>Bis zu %1 Zeilen lassen sich kopieren. Exportieren Sie stattdessen die Tabelle.</translation>
    </message>
    <message>
        <source>Handler</source>
        <translation>Handler</translation>
    </message>
    <message>
        <source>No app yet</source>
        <translation>Noch keine App</translation>
    </message>
    <message>
        <source>Old API shape</source>
        <translation>Altes API-Format</translation>
    </message>
    <message>
        <source>Shuffle</source>
        <translation>Mischen</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Doppeln</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögern</translation>
    </message>
    <message>
        <source>Straggle</source>
        <translation>Nachzügler</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Send at once</source>
        <translation>Gleichzeitig</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Edit a copy…</source>
        <translation>Kopie bearbeiten…</translation>
    </message>
    <message>
        <source>Save fixture…</source>
        <translation>Fixture speichern…</translation>
    </message>
    <message>
        <source>Send it to a handler again, or copy it as curl</source>
        <translation>Erneut an einen Handler senden oder als curl kopieren</translation>
    </message>
    <message>
        <source>Save it with made-up personal details</source>
        <translation>Mit erfundenen persönlichen Daten speichern</translation>
    </message>
    <message>
        <source>Saved %1, with made-up personal details.</source>
        <translation>%1 mit erfundenen persönlichen Daten gespeichert.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Wird gespeichert</translation>
    </message>
    <message>
        <source>The fixture was not saved</source>
        <translation>Das Fixture wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>%1 of %2 were taken.</source>
        <translation>%1 von %2 angenommen.</translation>
    </message>
    <message numerus="yes">
        <source>Resend %Ln event(s)</source>
        <translation>
            <numerusform>%Ln Ereignis erneut senden</numerusform>
            <numerusform>%Ln Ereignisse erneut senden</numerusform>
        </translation>
    </message>
    <message>
        <source>Send an edited copy</source>
        <translation>Bearbeitete Kopie senden</translation>
    </message>
    <message>
        <source>Each body is unchanged and freshly signed, the oldest first.</source>
        <translation>Jeder Body ist unverändert und neu signiert, der älteste zuerst.</translation>
    </message>
    <message>
        <source>The copy has a new id. The stored event stays as it is.</source>
        <translation>Die Kopie hat eine neue ID. Das gespeicherte Ereignis bleibt, wie es ist.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>Die Kopie</translation>
    </message>
    <message>
        <source>Copy as curl</source>
        <translation>Als curl kopieren</translation>
    </message>
    <message>
        <source>It is on the clipboard. Its signature lasts five minutes.</source>
        <translation>In die Zwischenablage kopiert. Die Signatur gilt fünf Minuten.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>No event arrived.</source>
        <translation>Kein Ereignis eingetroffen.</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>the amount still owed</comment>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Collected</source>
        <comment>as opposed to paused</comment>
        <translation>Werden eingezogen</translation>
    </message>
    <message>
        <source>The demo is being made</source>
        <translation>Die Demo wird erzeugt</translation>
    </message>
    <message>
        <source>It plays out 18 months of billing, once. Tiers and figures appear when that is done, in about a minute.</source>
        <translation>Sie spielt einmalig 18 Monate Abrechnung durch. Stufen und Zahlen erscheinen danach, in etwa einer Minute.</translation>
    </message>
    <message>
        <source>Not checked: %1</source>
        <translation>Nicht geprüft: %1</translation>
    </message>
    <message>
        <source>Reading events that were ignored</source>
        <translation>Ignorierte Ereignisse lesen</translation>
    </message>
    <message>
        <source>Watching for changes</source>
        <translation>Auf Änderungen achten</translation>
    </message>
    <message>
        <source>Sending usage to Stripe</source>
        <translation>Nutzung an Stripe senden</translation>
    </message>
    <message>
        <source>Forwarding events</source>
        <translation>Ereignisse weiterleiten</translation>
    </message>
    <message>
        <source>Logging deliveries</source>
        <translation>Zustellungen protokollieren</translation>
    </message>
    <message>
        <source>Checking fixes and users tables</source>
        <translation>Maßnahmen und Nutzertabellen prüfen</translation>
    </message>
    <message>
        <source>%1: failing since %2. The last cause: %3</source>
        <translation>%1: schlägt seit %2 fehl. Letzte Ursache: %3</translation>
    </message>
    <message>
        <source>This workspace was written by a newer Billhook, which also mirrors %1. Upgrade Billhook to open it.</source>
        <translation>Dieser Arbeitsbereich stammt von einem neueren Billhook, das auch %1 spiegelt. Aktualisieren Sie Billhook, um ihn zu öffnen.</translation>
    </message>
    <message>
        <source>No background job keeps failing on this computer.</source>
        <translation>Auf diesem Computer schlägt keine Hintergrundaufgabe wiederholt fehl.</translation>
    </message>
    <message>
        <source>Work in the background keeps failing. Billhook goes on trying.</source>
        <translation>Arbeit im Hintergrund schlägt wiederholt fehl. Billhook versucht es weiter.</translation>
    </message>
    <message>
        <source>Read-only: this window changes nothing, and neither listens nor syncs</source>
        <translation>Schreibgeschützt: Dieses Fenster ändert, empfängt und synchronisiert nichts</translation>
    </message>
    <message>
        <source>Take a backup that another workspace made</source>
        <translation>Ein Backup übernehmen, das ein anderer Arbeitsbereich erstellt hat</translation>
    </message>
    <message>
        <source>A webhook could not be stored now. The server&apos;s log has the cause.</source>
        <translation>Ein Webhook könnte jetzt nicht gespeichert werden. Die Ursache steht im Protokoll des Servers.</translation>
    </message>
    <message>
        <source>a refund of %1 on %2</source>
        <translation>eine Rückerstattung von %1 auf %2</translation>
    </message>
    <message>
        <source>a credit note for %1 on %2</source>
        <translation>eine Gutschrift über %1 zu %2</translation>
    </message>
    <message>
        <source>a credit of %1 to the balance</source>
        <translation>ein Guthaben von %1</translation>
    </message>
    <message>
        <source>A user id must not begin or end with a space.</source>
        <translation>Eine Nutzer-ID darf nicht mit einem Leerzeichen beginnen oder enden.</translation>
    </message>
    <message>
        <source>Usage not billed</source>
        <translation>Nutzung nicht abgerechnet</translation>
    </message>
    <message>
        <source>The subscription has no metered price to bill it.</source>
        <translation>Das Abo hat keinen nutzungsbasierten Preis, der sie abrechnet.</translation>
    </message>
    <message>
        <source>Usage has been reported since %1, but subscription %2 has no metered price to bill it.</source>
        <translation>Seit %1 wird Nutzung gemeldet, aber das Abo %2 hat keinen nutzungsbasierten Preis, der sie abrechnet.</translation>
    </message>
    <message>
        <source>a metered price</source>
        <translation>ein nutzungsbasierter Preis</translation>
    </message>
    <message>
        <source>This user has already paid by bank, and that payment is still pending.</source>
        <translation>Dieser Nutzer hat bereits per Bank bezahlt, und diese Zahlung steht noch aus.</translation>
    </message>
    <message>
        <source>Stripe has started the payment, and the invoice is not paid until it settles.</source>
        <translation>Stripe hat die Zahlung begonnen. Die Rechnung ist erst bezahlt, wenn das Geld eingeht.</translation>
    </message>
    <message>
        <source>A long read or sync kept the file&apos;s free space from being wiped, so that may still hold the details. Purge again.</source>
        <translation>Ein langer Lesevorgang oder eine Synchronisierung hat verhindert, dass der freie Platz der Datei überschrieben wird. Er kann die Daten noch enthalten. Bereinigen Sie erneut.</translation>
    </message>
    <message>
        <source>Stripe could not make the refund: %1.</source>
        <translation>Stripe konnte die Rückerstattung nicht ausführen: %1.</translation>
    </message>
    <message>
        <source>The answer to %1 does not show the change.</source>
        <translation>Die Antwort auf %1 zeigt die Änderung nicht.</translation>
    </message>
    <message>
        <source>The key may not read all of the earlier refunds and credits.</source>
        <translation>Der Schlüssel darf nicht alle früheren Rückerstattungen und Gutschriften lesen.</translation>
    </message>
    <message>
        <source>Earlier, on %1: %2.</source>
        <translation>Zuvor, am %1: %2.</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more before that.</source>
        <translation>
            <numerusform>Und %Ln weitere davor.</numerusform>
            <numerusform>Und %Ln weitere davor.</numerusform>
        </translation>
    </message>
    <message>
        <source>Someone</source>
        <translation>Jemand</translation>
    </message>
    <message>
        <source>line %1 has more than %2 cells</source>
        <translation>Zeile %1 hat mehr als %2 Zellen</translation>
    </message>
    <message>
        <source>%1: %2 more rows were left out</source>
        <translation>%1: %2 weitere Zeilen wurden ausgelassen</translation>
    </message>
    <message>
        <source>none of its first %1 rows can be used. On line %2, %3</source>
        <translation>keine der ersten %1 Zeilen ist verwendbar. Zeile %2: %3</translation>
    </message>
    <message>
        <source>The token&apos;s sub must not begin or end with a space.</source>
        <translation>Das sub des Tokens darf nicht mit einem Leerzeichen beginnen oder enden.</translation>
    </message>
    <message>
        <source>its server does not answer</source>
        <translation>ihr Server antwortet nicht</translation>
    </message>
    <message>
        <source>its server offers no TLS. To connect without, add ?sslmode=disable to the address.</source>
        <translation>ihr Server bietet kein TLS an. Um ohne zu verbinden, hängen Sie ?sslmode=disable an die Adresse an.</translation>
    </message>
    <message>
        <source>No event can be stored. %1</source>
        <translation>Es kann kein Ereignis gespeichert werden. %1</translation>
    </message>
    <message>
        <source>The workspace is open read-only.</source>
        <translation>Der Arbeitsbereich ist schreibgeschützt geöffnet.</translation>
    </message>
    <message>
        <source>An event can be stored.</source>
        <translation>Ein Ereignis kann gespeichert werden.</translation>
    </message>
    <message>
        <source>%1 has no metered price in the currency and interval of %2, so usage on these is never billed.</source>
        <translation>%1 hat keinen nutzungsbasierten Preis in Währung und Intervall von %2. Nutzung wird dort nie abgerechnet.</translation>
    </message>
    <message>
        <source>Subscriptions whose usage is not billed: %1. See `list findings`.</source>
        <translation>Abos, deren Nutzung nicht abgerechnet wird: %1. Siehe `list findings`.</translation>
    </message>
    <message>
        <source>No plan&apos;s usage goes unbilled.</source>
        <translation>In keinem Tarif bleibt Nutzung unberechnet.</translation>
    </message>
    <message>
        <source>The disk of %1 is full (%2). Make room on it.</source>
        <translation>Der Datenträger von %1 ist voll (%2). Schaffen Sie dort Platz.</translation>
    </message>
    <message>
        <source>The disk of %1 is nearly full: %2 is free.</source>
        <translation>Der Datenträger von %1 ist fast voll: %2 sind frei.</translation>
    </message>
    <message>
        <source>%1 is free.</source>
        <translation>%1 sind frei.</translation>
    </message>
    <message>
        <source>%1 is a backup of another workspace, so nothing was changed. To replace this workspace&apos;s data with it, add --from-other-workspace.</source>
        <translation>%1 ist das Backup eines anderen Arbeitsbereichs, daher wurde nichts geändert. Um die Daten dieses Arbeitsbereichs damit zu ersetzen, geben Sie --from-other-workspace an.</translation>
    </message>
    <message>
        <source>Cannot write to %1: %2</source>
        <translation>In %1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>Tick that a second one is meant first</source>
        <translation>Bestätigen Sie zuerst, dass Sie es ein zweites Mal geben wollen</translation>
    </message>
    <message>
        <source>Another program is working out access, and seems to be frozen.</source>
        <translation>Ein anderes Programm ermittelt den Zugang und scheint eingefroren zu sein.</translation>
    </message>
    <message>
        <source>a credit note for %1 on %2, with a refund</source>
        <translation>eine Gutschrift über %1 zu %2, mit Rückerstattung</translation>
    </message>
    <message>
        <source>The user has that or more now, so nothing changes today.</source>
        <translation>Der Nutzer hat das jetzt schon oder mehr, daher ändert sich heute nichts.</translation>
    </message>
    <message>
        <source>This went through before, though its answer or its log entry was lost. Nothing is sent this time.</source>
        <translation>Das ist schon durchgegangen, auch wenn die Antwort oder der Protokolleintrag verloren ging. Diesmal wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Its first step was done. %1</source>
        <translation>Der erste Schritt wurde ausgeführt. %1</translation>
    </message>
    <message>
        <source>%1 must be an address such as http://127.0.0.1:4242.</source>
        <translation>%1 muss eine Adresse wie http://127.0.0.1:4242 sein.</translation>
    </message>
    <message>
        <source>--api-version must be a version of Stripe&apos;s API from 2020-08-27 on, such as 2025-08-27.basil.</source>
        <translation>--api-version muss eine Version der Stripe-API ab 2020-08-27 sein, etwa 2025-08-27.basil.</translation>
    </message>
    <message>
        <source>--fault %1 is not understood. %2</source>
        <translation>--fault %1 ist unverständlich. %2</translation>
    </message>
    <message>
        <source>Another sandbox is using %1.</source>
        <translation>Eine andere Sandbox verwendet %1.</translation>
    </message>
    <message>
        <source>Run an offline Stripe, until SIGTERM or Ctrl+C</source>
        <translation>Ein Offline-Stripe betreiben, bis SIGTERM oder Strg+C</translation>
    </message>
    <message>
        <source>Default 127.0.0.1. Anyone who can reach another address can use the sandbox.</source>
        <translation>Standard 127.0.0.1. Wer eine andere Adresse erreicht, kann die Sandbox verwenden.</translation>
    </message>
    <message>
        <source>The address under which browsers reach its Checkout and portal pages</source>
        <translation>Die Adresse, unter der Browser ihre Checkout- und Portalseiten erreichen</translation>
    </message>
    <message>
        <source>Keep the account in this file, and go on from it if it exists</source>
        <translation>Das Konto in dieser Datei speichern und damit fortfahren, falls sie existiert</translation>
    </message>
    <message>
        <source>Of events, and of answers to requests that name none; default the newest</source>
        <translation>Für Ereignisse und für Antworten auf Anfragen ohne Version; Standard ist die neueste</translation>
    </message>
    <message>
        <source>Make the next matching calls slow, 429, 500 or unanswered, as in 500,path=/v1/customers,times=2</source>
        <translation>Die nächsten passenden Aufrufe stören: slow, 429, 500 oder unanswered, etwa 500,path=/v1/customers,times=2</translation>
    </message>
    <message>
        <source>Access lasts until then, when its longest period ends. Items with a shorter period are billed until then, and nothing is refunded.</source>
        <translation>Der Zugang bleibt bis dahin, wenn der längste Zeitraum endet. Positionen mit kürzerem Zeitraum werden bis dahin berechnet, und nichts wird erstattet.</translation>
    </message>
    <message>
        <source>Stripe cannot pause a subscription that is paid by invoice, or that has classic billing. Its payments can be paused if it keeps access.</source>
        <translation>Stripe kann kein Abo pausieren, das per Rechnung bezahlt wird oder die klassische Abrechnung hat. Seine Zahlungen lassen sich pausieren, wenn der Zugang bleibt.</translation>
    </message>
    <message>
        <source>Its new invoice is not paid.</source>
        <translation>Die neue Rechnung ist nicht bezahlt.</translation>
    </message>
    <message>
        <source>If the card is declined, it stays paused.</source>
        <translation>Wird die Karte abgelehnt, bleibt es pausiert.</translation>
    </message>
    <message>
        <source>If the card is declined, it is resumed as past due.</source>
        <translation>Wird die Karte abgelehnt, wird es als überfällig fortgesetzt.</translation>
    </message>
    <message>
        <source>The credit counts from the second of the change, so it can be a little less.</source>
        <translation>Die Gutschrift zählt ab der Sekunde der Änderung und kann daher etwas geringer sein.</translation>
    </message>
    <message>
        <source>it is not a sandbox&apos;s state file.</source>
        <translation>Sie ist keine Zustandsdatei einer Sandbox.</translation>
    </message>
    <message>
        <source>a newer version of Billhook wrote it.</source>
        <translation>Eine neuere Version von Billhook hat sie geschrieben.</translation>
    </message>
    <message>
        <source>A renewal is coming up</source>
        <translation>Eine Verlängerung steht bevor</translation>
    </message>
    <message>
        <source>Paying customers</source>
        <translation>Zahlende Kunden</translation>
    </message>
    <message>
        <source>No tier</source>
        <translation>Keine Stufe</translation>
    </message>
    <message>
        <source>Or</source>
        <translation>Oder</translation>
    </message>
    <message>
        <source>There are no products yet. Sync or import them first.</source>
        <translation>Es gibt noch keine Produkte. Synchronisieren oder importieren Sie sie zuerst.</translation>
    </message>
    <message>
        <source>Every product is already set up.</source>
        <translation>Alle Produkte sind bereits eingerichtet.</translation>
    </message>
    <message>
        <source>Nothing was saved. Add --yes to save this, or --json for a file to edit and apply.</source>
        <translation>Nichts wurde gespeichert. Mit --yes wird dies gespeichert, mit --json erhalten Sie eine Datei zum Bearbeiten und Anwenden.</translation>
    </message>
    <message>
        <source>There are no apps yet. `billhook-cli apps set-up` proposes them from your products.</source>
        <translation>Es gibt noch keine Apps. `billhook-cli apps set-up` schlägt sie anhand Ihrer Produkte vor.</translation>
    </message>
    <message>
        <source>Propose apps and tiers from the account&apos;s products; with --json, as an apps file</source>
        <translation>Apps und Stufen anhand der Produkte des Kontos vorschlagen; mit --json als Apps-Datei</translation>
    </message>
    <message>
        <source>The metadata key that holds the user&apos;s id, instead of the proposed one</source>
        <translation>Der Metadaten-Schlüssel mit der ID des Nutzers, statt des vorgeschlagenen</translation>
    </message>
    <message>
        <source>Save the proposal</source>
        <translation>Den Vorschlag speichern</translation>
    </message>
    <message>
        <source>Access is not set up in this workspace, so it has no apps or tiers.</source>
        <translation>In diesem Arbeitsbereich ist der Zugang nicht eingerichtet, daher hat er keine Apps und Stufen.</translation>
    </message>
    <message>
        <source>may list at most %1 keys</source>
        <translation>darf höchstens %1 Schlüssel nennen</translation>
    </message>
    <message>
        <source>lists %1, which means something else</source>
        <translation>nennt %1, was etwas anderes bedeutet</translation>
    </message>
    <message>
        <source>A pack or a lifetime plan is paid once, so it takes no add-ons and no trial.</source>
        <translation>Ein Paket oder ein lebenslanger Tarif wird einmal bezahlt und hat daher weder Add-ons noch eine Testphase.</translation>
    </message>
    <message>
        <source>Paid, but gives no access</source>
        <translation>Bezahlt, aber ohne Zugang</translation>
    </message>
    <message>
        <source>My app</source>
        <translation>Meine App</translation>
    </message>
    <message>
        <source>%1 monthly</source>
        <translation>%1 monatlich</translation>
    </message>
    <message>
        <source>%1 yearly</source>
        <translation>%1 jährlich</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Kostenlos</translation>
    </message>
    <message>
        <source>%1 needs the name of an app and of a tier.</source>
        <translation>%1 braucht den Namen einer App und einer Stufe.</translation>
    </message>
    <message>
        <source>Choose at least one product that gives a tier.</source>
        <translation>Wählen Sie mindestens ein Produkt, das eine Stufe gibt.</translation>
    </message>
    <message numerus="yes">
        <source>%1 for %Ln customer(s)</source>
        <translation>
            <numerusform>%1 für %Ln Kunden</numerusform>
            <numerusform>%1 für %Ln Kunden</numerusform>
        </translation>
    </message>
    <message>
        <source>From the lowest tier to the highest: %1.</source>
        <translation>Von der niedrigsten zur höchsten Stufe: %1.</translation>
    </message>
    <message>
        <source>Every paying customer has a user id.</source>
        <translation>Jeder zahlende Kunde hat eine Nutzer-ID.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln paying customer(s) will be known by their customer id alone.</source>
        <translation>
            <numerusform>%Ln zahlender Kunde ist nur unter seiner Kunden-ID bekannt.</numerusform>
            <numerusform>%Ln zahlende Kunden sind nur unter ihrer Kunden-ID bekannt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln paying customer(s) have no user id, and will be listed in Findings.</source>
        <translation>
            <numerusform>%Ln zahlender Kunde hat keine Nutzer-ID und erscheint unter Befunde.</numerusform>
            <numerusform>%Ln zahlende Kunden haben keine Nutzer-ID und erscheinen unter Befunde.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln customer(s) pay only for products that give no tier.</source>
        <translation>
            <numerusform>%Ln Kunde zahlt nur für Produkte, die keine Stufe geben.</numerusform>
            <numerusform>%Ln Kunden zahlen nur für Produkte, die keine Stufe geben.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, such as %2</source>
        <translation>%1, etwa %2</translation>
    </message>
    <message>
        <source>Not linked to a user</source>
        <translation>Mit keinem Nutzer verknüpft</translation>
    </message>
    <message>
        <source>First payment failed</source>
        <translation>Erste Zahlung fehlgeschlagen</translation>
    </message>
    <message>
        <source>Usage rejected</source>
        <translation>Nutzung abgelehnt</translation>
    </message>
    <message>
        <source>No plan lists the price, so its tier is a guess, or none.</source>
        <translation>Kein Tarif nennt den Preis, daher ist seine Stufe geschätzt oder fehlt.</translation>
    </message>
    <message>
        <source>Stripe keeps the subscription active, and will bill it again.</source>
        <translation>Stripe lässt das Abo aktiv und wird es erneut abrechnen.</translation>
    </message>
    <message>
        <source>Stripe accepted usage, and later found that it cannot count it.</source>
        <translation>Stripe hat Nutzung angenommen und später festgestellt, dass sie nicht gezählt werden kann.</translation>
    </message>
    <message>
        <source>The first payment of %1 failed, so it gives no access. Stripe keeps it active, and will bill it again unless it is cancelled.</source>
        <translation>Die erste Zahlung von %1 ist fehlgeschlagen, daher gibt es keinen Zugang. Stripe lässt es aktiv und rechnet es erneut ab, sofern es nicht gekündigt wird.</translation>
    </message>
    <message>
        <source>Stripe could not count usage that names no meter of yours.</source>
        <translation>Stripe konnte Nutzung nicht zählen, die keinen Ihrer Zähler nennt.</translation>
    </message>
    <message>
        <source>Stripe could not count some usage of the meter %1.</source>
        <translation>Stripe konnte einen Teil der Nutzung des Zählers %1 nicht zählen.</translation>
    </message>
    <message>
        <source>The event %1 in Stripe&apos;s Dashboard says which, and why.</source>
        <translation>Das Ereignis %1 in Stripes Dashboard sagt, welche und warum.</translation>
    </message>
    <message>
        <source>failed, and still active</source>
        <translation>fehlgeschlagen und noch aktiv</translation>
    </message>
    <message>
        <source>paid, or cancelled</source>
        <translation>bezahlt oder gekündigt</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>abgelehnt</translation>
    </message>
    <message>
        <source>counted</source>
        <translation>gezählt</translation>
    </message>
    <message>
        <source>It belongs to no app, so it gives no tier.</source>
        <translation>Es gehört zu keiner App und gibt daher keine Stufe.</translation>
    </message>
    <message>
        <source>It is for the product %1.</source>
        <translation>Es gilt für das Produkt %1.</translation>
    </message>
    <message>
        <source>No plan lists its price %1, but the other prices of that product are for %2.</source>
        <translation>Kein Tarif nennt seinen Preis %1, aber die anderen Preise dieses Produkts gelten für %2.</translation>
    </message>
    <message>
        <source>It keeps %1 from the price %2, which was paid for.</source>
        <translation>Es behält %1 aus dem Preis %2, der bezahlt wurde.</translation>
    </message>
    <message>
        <source>the pack &quot;%1&quot;</source>
        <translation>das Paket „%1“</translation>
    </message>
    <message>
        <source>%1 for life</source>
        <translation>%1 auf Lebenszeit</translation>
    </message>
    <message>
        <source>Checkout %1 bought %2, and was refunded in full.</source>
        <translation>Checkout %1 hat %2 gekauft und wurde vollständig erstattet.</translation>
    </message>
    <message>
        <source>Checkout %1 bought %2, and its payment was lost in a dispute.</source>
        <translation>Checkout %1 hat %2 gekauft, und die Zahlung ging in einer Anfechtung verloren.</translation>
    </message>
    <message>
        <source>Checkout %1 bought %2 × %3.</source>
        <translation>Checkout %1 hat %2 × %3 gekauft.</translation>
    </message>
    <message>
        <source>Checkout %1 bought %2.</source>
        <translation>Checkout %1 hat %2 gekauft.</translation>
    </message>
    <message>
        <source>Its quantity of %1 multiplies %2.</source>
        <translation>Seine Menge von %1 vervielfacht %2.</translation>
    </message>
    <message>
        <source>Its first payment failed, as %1 shows, and nothing has been paid since.</source>
        <translation>Seine erste Zahlung ist fehlgeschlagen, wie %1 zeigt, und seitdem wurde nichts bezahlt.</translation>
    </message>
    <message>
        <source>The payment for a change, invoice %1, was declined.</source>
        <translation>Die Zahlung für eine Änderung, Rechnung %1, wurde abgelehnt.</translation>
    </message>
    <message>
        <source>The first payment failed, although Stripe keeps the subscription active.</source>
        <translation>Die erste Zahlung ist fehlgeschlagen, obwohl Stripe das Abo aktiv lässt.</translation>
    </message>
    <message>
        <source>The payment for a change of plan was declined, so what was paid for stays.</source>
        <translation>Die Zahlung für einen Tarifwechsel wurde abgelehnt, daher bleibt, was bezahlt wurde.</translation>
    </message>
    <message>
        <source>Not subscribed</source>
        <translation>Kein Abo</translation>
    </message>
    <message>
        <source>A lifetime plan was bought, but its payment was refunded or lost in a dispute.</source>
        <translation>Ein lebenslanger Tarif wurde gekauft, aber die Zahlung wurde erstattet oder ging in einer Anfechtung verloren.</translation>
    </message>
    <message>
        <source>It was bought once, for life.</source>
        <translation>Einmal gekauft, auf Lebenszeit.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln subscription(s) cannot be valued since a change, and count with their value from before it. A full sync reads what is missing.</source>
        <translation>
            <numerusform>%Ln Abo lässt sich seit einer Änderung nicht bewerten und zählt mit seinem Wert von davor. Eine vollständige Synchronisierung liest, was fehlt.</numerusform>
            <numerusform>%Ln Abos lassen sich seit einer Änderung nicht bewerten und zählen mit ihrem Wert von davor. Eine vollständige Synchronisierung liest, was fehlt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The row names %1, which pays a price that no plan lists. Map the price first.</source>
        <translation>Die Zeile nennt %1, der einen Preis zahlt, den kein Tarif nennt. Ordnen Sie zuerst den Preis zu.</translation>
    </message>
    <message>
        <source>The row names %1, which pays but counts as user %2&apos;s, so the row is not lowered. Link the customer to the right user, or take it out of the row.</source>
        <translation>Die Zeile nennt %1, der zahlt, aber zu Nutzer %2 zählt; daher wird sie nicht herabgestuft. Verknüpfen Sie den Kunden mit dem richtigen Nutzer oder entfernen Sie ihn aus der Zeile.</translation>
    </message>
    <message>
        <source>Someone else has changed the apps meanwhile. Set up access again.</source>
        <translation>Jemand anderes hat die Apps inzwischen geändert. Richten Sie den Zugang erneut ein.</translation>
    </message>
    <message>
        <source>This user already has %1 for life.</source>
        <translation>Dieser Nutzer hat %1 bereits auf Lebenszeit.</translation>
    </message>
    <message>
        <source>%1 once, for life</source>
        <translation>%1 einmalig, auf Lebenszeit</translation>
    </message>
    <message>
        <source>%1 once</source>
        <translation>%1 einmalig</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>The user&apos;s id is in</source>
        <translation>Die Nutzer-ID steht in</translation>
    </message>
    <message>
        <source>The metadata key with the user&apos;s id in %1</source>
        <translation>Der Metadaten-Schlüssel mit der Nutzer-ID in %1</translation>
    </message>
    <message>
        <source>Set up access</source>
        <translation>Zugang einrichten</translation>
    </message>
    <message>
        <source>Nothing changes at Stripe. You can edit all of it later.</source>
        <translation>Bei Stripe ändert sich nichts. Sie können alles später bearbeiten.</translation>
    </message>
    <message>
        <source>Looking at your products and customers…</source>
        <translation>Ihre Produkte und Kunden werden durchgesehen…</translation>
    </message>
    <message>
        <source>The account cannot be read</source>
        <translation>Das Konto kann nicht gelesen werden</translation>
    </message>
    <message>
        <source>There are no products yet. Connect an account or open files first.</source>
        <translation>Es gibt noch keine Produkte. Verbinden Sie zuerst ein Konto oder öffnen Sie Dateien.</translation>
    </message>
    <message>
        <source>What each product gives</source>
        <translation>Was jedes Produkt gibt</translation>
    </message>
    <message>
        <source>Give products that belong together the same app, and those that unlock the same things the same tier. Keep each app&apos;s lowest tier on top. Untick add-ons and other goods.</source>
        <translation>Geben Sie zusammengehörenden Produkten dieselbe App und solchen, die dasselbe freischalten, dieselbe Stufe. Die niedrigste Stufe jeder App steht oben. Wählen Sie Add-ons und andere Waren ab.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more product(s) with fewer customers can be set up after these.</source>
        <translation>
            <numerusform>%Ln weiteres Produkt mit weniger Kunden kann danach eingerichtet werden.</numerusform>
            <numerusform>%Ln weitere Produkte mit weniger Kunden können danach eingerichtet werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Who gets what</source>
        <translation>Wer was bekommt</translation>
    </message>
    <message>
        <source>Your app asks about a user by its own id, which Billhook finds in Stripe&apos;s metadata or in a checkout&apos;s client reference.</source>
        <translation>Ihre App fragt mit ihrer eigenen ID nach einem Nutzer. Billhook findet sie in Stripes Metadaten oder in der Client-Referenz eines Checkouts.</translation>
    </message>
    <message>
        <source>Access is set up</source>
        <translation>Der Zugang ist eingerichtet</translation>
    </message>
    <message>
        <source>Add what each tier unlocks under Features.</source>
        <translation>Tragen Sie unter Funktionen ein, was jede Stufe freischaltet.</translation>
    </message>
    <message>
        <source>Nothing was saved</source>
        <translation>Nichts wurde gespeichert</translation>
    </message>
    <message>
        <source>Set up access…</source>
        <translation>Zugang einrichten…</translation>
    </message>
    <message>
        <source>Say what your products unlock</source>
        <translation>Festlegen, was Ihre Produkte freischalten</translation>
    </message>
    <message>
        <source>This is optional: customers, invoices, fixes and reports work without it. With it, Billhook knows each user&apos;s tier, and your app can ask.</source>
        <translation>Das ist optional: Kunden, Rechnungen, Maßnahmen und Berichte funktionieren auch ohne. Damit kennt Billhook die Stufe jedes Nutzers, und Ihre App kann danach fragen.</translation>
    </message>
    <message>
        <source>Whoever pays one of these gets a tier only if the product&apos;s other prices give one.</source>
        <translation>Wer einen davon zahlt, bekommt nur dann eine Stufe, wenn die anderen Preise des Produkts eine geben.</translation>
    </message>
    <message>
        <source>There are none. Plans are named by Stripe&apos;s products.</source>
        <translation>Es gibt keine. Tarife heißen wie Stripes Produkte.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln customer(s): %1</source>
        <translation>
            <numerusform>%Ln Kunde: %1</numerusform>
            <numerusform>%Ln Kunden: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>If its product gives no access, say so in Set up access.</source>
        <translation>Wenn das Produkt keinen Zugang gibt, legen Sie das unter Zugang einrichten fest.</translation>
    </message>
    <message>
        <source>JSON, JSON Lines, or the Dashboard&apos;s CSV export of customers or subscriptions; a folder of such files; or - for standard input</source>
        <translation>JSON, JSON Lines oder der CSV-Export der Kunden oder Abos aus dem Dashboard; ein Ordner solcher Dateien; oder - für die Standardeingabe</translation>
    </message>
    <message>
        <source>Import it instead, and give a table from the app&apos;s own database here.</source>
        <translation>Importieren Sie ihn stattdessen, und geben Sie hier eine Tabelle aus der Datenbank der App an.</translation>
    </message>
    <message>
        <source>Give a table from the app&apos;s own database.</source>
        <translation>Geben Sie eine Tabelle aus der Datenbank der App an.</translation>
    </message>
    <message>
        <source>this is Stripe&apos;s export of %1, whose ids are not the app&apos;s users.</source>
        <translation>dies ist Stripes Export der %1, dessen IDs nicht die Nutzer der App sind.</translation>
    </message>
    <message>
        <source>customers</source>
        <translation>Kunden</translation>
    </message>
    <message>
        <source>subscriptions</source>
        <translation>Abos</translation>
    </message>
    <message>
        <source>invoices</source>
        <translation>Rechnungen</translation>
    </message>
    <message>
        <source>payments</source>
        <translation>Zahlungen</translation>
    </message>
    <message>
        <source>balance transactions or payouts</source>
        <translation>Guthabentransaktionen oder Auszahlungen</translation>
    </message>
    <message>
        <source>products, prices or coupons</source>
        <translation>Produkte, Preise oder Gutscheine</translation>
    </message>
    <message>
        <source>Interval is &quot;%1&quot;; write day, week, month or year</source>
        <translation>Interval ist „%1“; schreiben Sie day, week, month oder year</translation>
    </message>
    <message>
        <source>Currency is &quot;%1&quot;; write a code such as usd</source>
        <translation>Currency ist „%1“; schreiben Sie einen Code wie usd</translation>
    </message>
    <message>
        <source>this is not an export of Stripe&apos;s Dashboard</source>
        <translation>dies ist kein Export aus Stripes Dashboard</translation>
    </message>
    <message>
        <source>this is Stripe&apos;s export of %1, which Billhook does not mirror; for the payments behind them, connect the account and sync</source>
        <translation>dies ist Stripes Export der %1, die Billhook nicht spiegelt; für die Zahlungen dahinter verbinden und synchronisieren Sie das Konto</translation>
    </message>
    <message>
        <source>this is Stripe&apos;s export of %1, which says too little to be mirrored; connect the account and sync, or import them as JSON from Stripe&apos;s API</source>
        <translation>dies ist Stripes Export der %1, der zum Spiegeln zu wenig enthält; verbinden und synchronisieren Sie das Konto, oder importieren Sie sie als JSON aus Stripes API</translation>
    </message>
    <message>
        <source>this export of %1 lacks columns; export it again with: %2</source>
        <translation>diesem Export der %1 fehlen Spalten; exportieren Sie ihn erneut mit: %2</translation>
    </message>
    <message>
        <source>%1 could have the day or the month first. Save the dates like 2026-03-14, or import the file as Stripe gave it.</source>
        <translation>Bei %1 könnte der Tag oder der Monat zuerst stehen. Speichern Sie die Daten wie 2026-03-14, oder importieren Sie die Datei so, wie Stripe sie geliefert hat.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Such dates were left out.</source>
        <translation>Solche Datumsangaben wurden ausgelassen.</translation>
    </message>
    <message>
        <source>the names of the metadata columns were retyped, so their keys were read like user_id; a key with capitals needs the file as Stripe gave it</source>
        <translation>die Namen der Metadaten-Spalten wurden umgeschrieben, daher wurden ihre Schlüssel wie user_id gelesen; ein Schlüssel mit Großbuchstaben braucht die Datei so, wie Stripe sie geliefert hat</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded values of %1, which were left out; import the file as Stripe gave it</source>
        <translation>eine Tabellenkalkulation hat Werte von %1 gerundet, die ausgelassen wurden; importieren Sie die Datei so, wie Stripe sie geliefert hat</translation>
    </message>
    <message>
        <source>the export does not give a coupon&apos;s terms, so MRR is without discounts until the account is synced</source>
        <translation>der Export nennt die Bedingungen eines Gutscheins nicht, daher ist der MRR ohne Rabatte, bis das Konto synchronisiert ist</translation>
    </message>
    <message>
        <source>a subscription with no Amount or Currency has no MRR until its price is synced or imported</source>
        <translation>ein Abo ohne Amount oder Currency hat keinen MRR, bis sein Preis synchronisiert oder importiert ist</translation>
    </message>
    <message>
        <source>Amount was taken as the price of one unit, which the export does not say; a sync or the price&apos;s JSON settles that</source>
        <translation>Amount wurde als Preis einer Einheit genommen, was der Export nicht sagt; eine Synchronisierung oder das JSON des Preises klärt das</translation>
    </message>
    <message>
        <source>a subscription with no Plan gives no tier and no MRR until the account is synced</source>
        <translation>ein Abo ohne Plan gibt keine Stufe und keinen MRR, bis das Konto synchronisiert ist</translation>
    </message>
    <message>
        <source>the time zone %1 of the column %2 is unknown; export it again in UTC</source>
        <translation>die Zeitzone %1 der Spalte %2 ist unbekannt; exportieren Sie erneut in UTC</translation>
    </message>
    <message>
        <source>the file ends in the middle of this row</source>
        <translation>die Datei endet mitten in dieser Zeile</translation>
    </message>
    <message>
        <source>%1 must be an id that begins with %2</source>
        <translation>%1 muss eine ID sein, die mit %2 beginnt</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which cannot be read for sure; write it like %3</source>
        <translation>%1 ist „%2“, was sich nicht sicher lesen lässt; schreiben Sie es wie %3</translation>
    </message>
    <message>
        <source>Status is &quot;%1&quot;; write one of: %2</source>
        <translation>Status ist „%1“; schreiben Sie eines von: %2</translation>
    </message>
    <message>
        <source>this table is not Stripe&apos;s export of customers or subscriptions, which has their ids in the column id. An app&apos;s own users table is linked, not imported.</source>
        <translation>diese Tabelle ist nicht Stripes Export der Kunden oder Abos, der ihre IDs in der Spalte id hat. Die Nutzertabelle einer App wird verknüpft, nicht importiert.</translation>
    </message>
    <message>
        <source>this only names the events; run `stripe listen` with `--format json`</source>
        <translation>dies nennt die Ereignisse nur; führen Sie `stripe listen` mit `--format json` aus</translation>
    </message>
    <message>
        <source>%1 has more %2 than this record lists (has_more). Import their own list too, or sync the account.</source>
        <translation>%1 hat mehr %2, als dieser Eintrag nennt (has_more). Importieren Sie auch deren eigene Liste, oder synchronisieren Sie das Konto.</translation>
    </message>
    <message>
        <source>this list has more pages (has_more), so objects are missing. Import the other pages too, or sync the account.</source>
        <translation>diese Liste hat weitere Seiten (has_more), daher fehlen Objekte. Importieren Sie auch die anderen Seiten, oder synchronisieren Sie das Konto.</translation>
    </message>
    <message>
        <source>%1 inside this record is kept, but not applied: %2</source>
        <translation>%1 in diesem Eintrag wird aufbewahrt, aber nicht angewendet: %2</translation>
    </message>
    <message>
        <source>%1 more found inside the records</source>
        <translation>%1 weitere in den Einträgen gefunden</translation>
    </message>
    <message>
        <source>this is a spreadsheet&apos;s own format; save it as CSV first</source>
        <translation>dies ist das eigene Format einer Tabellenkalkulation; speichern Sie es zuerst als CSV</translation>
    </message>
    <message>
        <source>Plans have no names.</source>
        <translation>Tarife haben keine Namen.</translation>
    </message>
    <message>
        <source>Nothing can be sold, and plans cannot be changed.</source>
        <translation>Nichts kann verkauft und kein Tarif gewechselt werden.</translation>
    </message>
    <message>
        <source>MRR may miss discounts, and no coupon can be applied.</source>
        <translation>Dem MRR können Rabatte fehlen, und kein Gutschein lässt sich anwenden.</translation>
    </message>
    <message>
        <source>Customers have no names or emails, and may not be linked to users.</source>
        <translation>Kunden haben keine Namen oder E-Mails und sind womöglich mit keinem Nutzer verknüpft.</translation>
    </message>
    <message>
        <source>Subscriptions, access and MRR are not synced.</source>
        <translation>Abos, Zugang und MRR werden nicht synchronisiert.</translation>
    </message>
    <message>
        <source>Invoices, failed payments and revenue are not synced.</source>
        <translation>Rechnungen, fehlgeschlagene Zahlungen und Umsatz werden nicht synchronisiert.</translation>
    </message>
    <message>
        <source>One-time purchases are not synced, and no checkout can be confirmed.</source>
        <translation>Einmalkäufe werden nicht synchronisiert, und kein Checkout kann bestätigt werden.</translation>
    </message>
    <message>
        <source>Payments and refunds are missing from timelines and reports.</source>
        <translation>Zahlungen und Rückerstattungen fehlen in Verläufen und Berichten.</translation>
    </message>
    <message>
        <source>Credit notes are missing from timelines and reports.</source>
        <translation>Gutschriften fehlen in Verläufen und Berichten.</translation>
    </message>
    <message>
        <source>Disputes go unnoticed.</source>
        <translation>Anfechtungen bleiben unbemerkt.</translation>
    </message>
    <message>
        <source>Customers on test clocks are not synced.</source>
        <translation>Kunden auf Testuhren werden nicht synchronisiert.</translation>
    </message>
    <message>
        <source>Every sync ends in an error, since it cannot learn what has changed.</source>
        <translation>Jede Synchronisierung endet mit einem Fehler, da sie nicht erfährt, was sich geändert hat.</translation>
    </message>
    <message>
        <source>These are not synced.</source>
        <translation>Diese werden nicht synchronisiert.</translation>
    </message>
    <message>
        <source>No subscription can be changed, paused, resumed or cancelled.</source>
        <translation>Kein Abo kann geändert, pausiert, fortgesetzt oder gekündigt werden.</translation>
    </message>
    <message>
        <source>No credit note can be issued.</source>
        <translation>Keine Gutschrift kann ausgestellt werden.</translation>
    </message>
    <message>
        <source>Checkout and checkout links do not work.</source>
        <translation>Checkout und Checkout-Links funktionieren nicht.</translation>
    </message>
    <message>
        <source>The customer portal and links to it do not work.</source>
        <translation>Das Kundenportal und Links dorthin funktionieren nicht.</translation>
    </message>
    <message>
        <source>Usage is not sent to Stripe, so it is not billed.</source>
        <translation>Nutzung wird nicht an Stripe gesendet und daher nicht abgerechnet.</translation>
    </message>
    <message>
        <source>%1: Write</source>
        <translation>%1: Schreiben</translation>
    </message>
    <message>
        <source>%1: Read</source>
        <translation>%1: Lesen</translation>
    </message>
    <message>
        <source>The account is shown by its id, and not by its name.</source>
        <translation>Das Konto wird mit seiner ID statt mit seinem Namen angezeigt.</translation>
    </message>
    <message>
        <source>Edit the key under Developers &gt; API keys in Stripe&apos;s Dashboard.</source>
        <translation>Bearbeiten Sie den Schlüssel unter Developers &gt; API keys in Stripes Dashboard.</translation>
    </message>
    <message>
        <source>None is needed, since this workspace syncs and takes no webhooks.</source>
        <translation>Es wird keines gebraucht, da dieser Arbeitsbereich synchronisiert und keine Webhooks annimmt.</translation>
    </message>
    <message>
        <source>There are none. They are needed only to give users tiers, and for checkout.</source>
        <translation>Es gibt keine. Sie werden nur für die Stufen der Nutzer und für den Checkout gebraucht.</translation>
    </message>
    <message>
        <source>Checkout leaves out no tax that the invoices carry.</source>
        <translation>Der Checkout lässt keine Steuer aus, die die Rechnungen enthalten.</translation>
    </message>
    <message>
        <source>The account&apos;s invoices carry tax, but checkout would add none to a subscription of: %1. Turn on automatic tax in Apps and prices, or with automatic_tax in the apps file.</source>
        <translation>Die Rechnungen des Kontos enthalten Steuer, aber der Checkout würde einem Abo von %1 keine hinzufügen. Schalten Sie die automatische Steuer unter Apps und Preise ein, oder mit automatic_tax in der Apps-Datei.</translation>
    </message>
    <message>
        <source>The key has every permission that Billhook uses.</source>
        <translation>Der Schlüssel hat jede Berechtigung, die Billhook nutzt.</translation>
    </message>
    <message>
        <source>The key&apos;s permissions could not be checked</source>
        <translation>Die Berechtigungen des Schlüssels konnten nicht geprüft werden</translation>
    </message>
    <message>
        <source>You can connect now, and grant them later.</source>
        <translation>Sie können jetzt verbinden und sie später erteilen.</translation>
    </message>
    <message>
        <source>The key lacks permissions</source>
        <translation>Dem Schlüssel fehlen Berechtigungen</translation>
    </message>
    <message>
        <source>Stripe events and exports (*.json *.jsonl *.ndjson *.csv *.tsv *.txt *.log)</source>
        <translation>Stripe-Ereignisse und -Exporte (*.json *.jsonl *.ndjson *.csv *.tsv *.txt *.log)</translation>
    </message>
    <message>
        <source>Stripe events or objects as JSON, in any order, or the Dashboard&apos;s CSV exports of customers and subscriptions. You can also drop files or a folder on this window.</source>
        <translation>Stripe-Ereignisse oder -Objekte als JSON, in beliebiger Reihenfolge, oder die CSV-Exporte der Kunden und Abos aus dem Dashboard. Sie können Dateien oder einen Ordner auch auf dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>In test mode: instead, run every fix on made-up customers at Stripe, compare each preview with the result, and clean up</source>
        <translation>Im Testmodus: stattdessen jede Maßnahme an erfundenen Kunden bei Stripe ausführen, jede Vorschau mit dem Ergebnis vergleichen und aufräumen</translation>
    </message>
    <message>
        <source>Running every fix</source>
        <translation>Alle Maßnahmen werden ausgeführt</translation>
    </message>
    <message>
        <source>Stopping, and cleaning up. Press Ctrl+C again to leave that undone.</source>
        <translation>Wird beendet und aufgeräumt. Mit erneutem Strg+C unterbleibt das Aufräumen.</translation>
    </message>
    <message>
        <source>On %1: %2 as previewed, %3 different, %4 failed, %5 not run.</source>
        <translation>Auf %1: %2 wie in der Vorschau, %3 abweichend, %4 fehlgeschlagen, %5 nicht ausgeführt.</translation>
    </message>
    <message>
        <source>All that it made is deleted or archived. Stripe keeps its events and payments, which a sync or a webhook still brings in.</source>
        <translation>Alles Angelegte ist gelöscht oder archiviert. Stripe behält die Ereignisse und Zahlungen, die eine Synchronisierung oder ein Webhook weiterhin hereinbringt.</translation>
    </message>
    <message>
        <source>Fix</source>
        <comment>a noun</comment>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>Sent to Stripe, and compared with what it did:</source>
        <translation>An Stripe gesendet und mit dem Ergebnis verglichen:</translation>
    </message>
    <message>
        <source>These change nothing at Stripe, and were checked in a temporary workspace:</source>
        <translation>Diese ändern bei Stripe nichts und wurden in einem temporären Arbeitsbereich geprüft:</translation>
    </message>
    <message>
        <source>Not proven:</source>
        <translation>Nicht nachgewiesen:</translation>
    </message>
    <message>
        <source>Not as it should be:</source>
        <translation>Nicht wie erwartet:</translation>
    </message>
    <message>
        <source>Left behind, to be removed in Stripe&apos;s Dashboard:</source>
        <translation>Zurückgeblieben, in Stripes Dashboard zu entfernen:</translation>
    </message>
    <message>
        <source>The exercise charges and refunds, so it runs only in test mode. Use a test mode workspace and its key. Nothing was sent.</source>
        <translation>Der Probelauf belastet und erstattet, daher läuft er nur im Testmodus. Verwenden Sie einen Arbeitsbereich im Testmodus und dessen Schlüssel. Nichts wurde gesendet.</translation>
    </message>
    <message>
        <source>It was not reached</source>
        <translation>Nicht erreicht</translation>
    </message>
    <message>
        <source>A temporary folder cannot be made: %1</source>
        <translation>Ein temporärer Ordner kann nicht angelegt werden: %1</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Nutzung</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>%1: expected %2, but found %3</source>
        <translation>%1: %2 erwartet, aber %3 gefunden</translation>
    </message>
    <message>
        <source>Paying a checkout: Stripe&apos;s hosted page cannot be paid through the API. The session was made and read back.</source>
        <translation>Einen Checkout bezahlen: Stripes gehostete Seite lässt sich nicht über die API bezahlen. Die Sitzung wurde angelegt und zurückgelesen.</translation>
    </message>
    <message>
        <source>The portal&apos;s pages: only the link was made.</source>
        <translation>Die Seiten des Portals: Nur der Link wurde erstellt.</translation>
    </message>
    <message>
        <source>Webhooks, and your own prices and apps: it used its own, and read everything from the API.</source>
        <translation>Webhooks sowie Ihre eigenen Preise und Apps: Er nutzte eigene und las alles über die API.</translation>
    </message>
    <message>
        <source>Sending a fix again whose answer was lost: send-again only queued a usage report.</source>
        <translation>Eine Maßnahme erneut senden, deren Antwort verloren ging: send-again hat nur eine Nutzungsmeldung eingereiht.</translation>
    </message>
    <message>
        <source>Anything about Stripe itself: this account is Billhook&apos;s own sandbox.</source>
        <translation>Alles über Stripe selbst: Dieses Konto ist Billhooks eigene Sandbox.</translation>
    </message>
    <message>
        <source>The card should have been declined. %1</source>
        <translation>Die Karte hätte abgelehnt werden müssen. %1</translation>
    </message>
    <message>
        <source>With a card that is declined: %1</source>
        <translation>Mit einer Karte, die abgelehnt wird: %1</translation>
    </message>
    <message>
        <source>The preview has no later invoice.</source>
        <translation>Die Vorschau enthält keine spätere Rechnung.</translation>
    </message>
    <message>
        <source>Writes to Stripe</source>
        <translation>Schreibzugriffe bei Stripe</translation>
    </message>
    <message>
        <source>Charged now</source>
        <translation>Jetzt belastet</translation>
    </message>
    <message>
        <source>Refunded now</source>
        <translation>Jetzt erstattet</translation>
    </message>
    <message>
        <source>Credited to the balance now</source>
        <translation>Jetzt dem Guthaben gutgeschrieben</translation>
    </message>
    <message>
        <source>No longer collected</source>
        <translation>Wird nicht mehr eingezogen</translation>
    </message>
    <message>
        <source>Next invoice</source>
        <translation>Nächste Rechnung</translation>
    </message>
    <message>
        <source>(the exercise cannot read this from Stripe)</source>
        <translation>(der Probelauf kann dies nicht von Stripe lesen)</translation>
    </message>
    <message>
        <source>Open checkouts</source>
        <translation>Offene Checkouts</translation>
    </message>
    <message>
        <source>Checkouts with that link</source>
        <translation>Checkouts mit diesem Link</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>The other subscription</source>
        <translation>Das andere Abo</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Stripe did not advance the test clock %1. Its status is %2.</source>
        <translation>Stripe hat die Testuhr %1 nicht vorgestellt. Ihr Status ist %2.</translation>
    </message>
    <message>
        <source>That invoice holds only the items that were due then. What an earlier one billed for a longer period is not refunded.</source>
        <translation>Diese Rechnung enthält nur die damals fälligen Posten. Was eine frühere für einen längeren Zeitraum berechnet hat, wird nicht erstattet.</translation>
    </message>
    <message>
        <source>Stripe stops collecting what is unpaid, and leaves it open.</source>
        <translation>Stripe zieht Unbezahltes nicht mehr ein und lässt es offen.</translation>
    </message>
    <message>
        <source>With no apps, Billhook cannot tell which subscription is one too many. Cancel that one now, with a refund.</source>
        <translation>Ohne Apps kann Billhook nicht erkennen, welches Abo zu viel ist. Kündigen Sie dieses sofort, mit Rückerstattung.</translation>
    </message>
    <message>
        <source>This customer already has a subscription. Change its plan instead.</source>
        <translation>Dieser Kunde hat bereits ein Abo. Wechseln Sie stattdessen dessen Tarif.</translation>
    </message>
    <message>
        <source>Give the page that Stripe shows after paying, as in https://example.com/thanks. On the command line, that is --success-url.</source>
        <translation>Geben Sie die Seite an, die Stripe nach dem Bezahlen zeigt, etwa https://example.com/thanks. Auf der Befehlszeile ist das --success-url.</translation>
    </message>
    <message>
        <source>Nothing is charged until the customer pays there. It takes the place of any link that was made here before.</source>
        <translation>Nichts wird belastet, bis der Kunde dort bezahlt. Er ersetzt jeden Link, der hier zuvor erstellt wurde.</translation>
    </message>
    <message>
        <source>Stripe adds tax by the customer&apos;s address.</source>
        <translation>Stripe fügt Steuer nach der Adresse des Kunden hinzu.</translation>
    </message>
    <message>
        <source>No tax is added, whatever the account&apos;s default.</source>
        <translation>Es wird keine Steuer hinzugefügt, unabhängig von der Vorgabe des Kontos.</translation>
    </message>
    <message>
        <source>The settings of %1 decide the page after paying, and the tax.</source>
        <translation>Die Einstellungen von %1 bestimmen die Seite nach dem Bezahlen und die Steuer.</translation>
    </message>
    <message>
        <source>Page after paying</source>
        <translation>Seite nach dem Bezahlen</translation>
    </message>
    <message>
        <source>Have Stripe add tax</source>
        <translation>Stripe Steuer hinzufügen lassen</translation>
    </message>
    <message>
        <source>After a bank debit, the invoice stays open until that has cleared.</source>
        <translation>Nach einer Lastschrift bleibt die Rechnung offen, bis diese eingegangen ist.</translation>
    </message>
    <message>
        <source>In classic billing, all items share one interval, and %1 has another.</source>
        <translation>In der klassischen Abrechnung haben alle Posten dasselbe Intervall, und %1 hat ein anderes.</translation>
    </message>
    <message>
        <source>The usage on those invoices is given up, even that from before today.</source>
        <translation>Auf die Nutzung in diesen Rechnungen wird verzichtet, auch auf die von vor heute.</translation>
    </message>
    <message>
        <source>Stripe cannot pause a subscription during a trial offer. Its payments can be paused if it keeps access.</source>
        <translation>Stripe kann ein Abo während eines Testangebots nicht pausieren. Die Zahlungen lassen sich pausieren, wenn der Zugang bleibt.</translation>
    </message>
    <message>
        <source>The payment was declined, or has not settled yet. The subscription stays paused until its new invoice, %1, is paid.</source>
        <translation>Die Zahlung wurde abgelehnt oder ist noch nicht eingegangen. Das Abo bleibt pausiert, bis seine neue Rechnung, %1, bezahlt ist.</translation>
    </message>
    <message>
        <source>This pays %1, which an earlier try left open. Its period began on %2. To begin a new one instead, void it first.</source>
        <translation>Dies bezahlt %1, die ein früherer Versuch offen ließ. Ihr Zeitraum begann am %2. Um stattdessen einen neuen zu beginnen, stornieren Sie sie zuerst.</translation>
    </message>
    <message>
        <source>Stripe cannot resume a subscription that is paid by invoice. Have it charged automatically first, in Stripe&apos;s Dashboard.</source>
        <translation>Stripe kann ein Abo, das per Rechnung bezahlt wird, nicht fortsetzen. Stellen Sie es zuerst in Stripes Dashboard auf automatischen Einzug um.</translation>
    </message>
    <message>
        <source>A new interval restarts every period, and %1 is paid until %2. Change the plan now instead, which credits that time.</source>
        <translation>Ein neues Intervall beginnt jeden Zeitraum neu, und %1 ist bis %2 bezahlt. Wechseln Sie den Tarif stattdessen jetzt; diese Zeit wird dann gutgeschrieben.</translation>
    </message>
    <message>
        <source>In classic billing, all items share one interval. Remove %1 first.</source>
        <translation>In der klassischen Abrechnung haben alle Posten dasselbe Intervall. Entfernen Sie zuerst %1.</translation>
    </message>
    <message>
        <source>This keeps its own interval: %1.</source>
        <translation>Dies behält sein eigenes Intervall: %1.</translation>
    </message>
    <message>
        <source>The subscription then belongs to %1.</source>
        <translation>Das Abo gehört dann zu %1.</translation>
    </message>
    <message>
        <source>This customer is billed in %1, and the price %2 has no amount in it.</source>
        <translation>Dieser Kunde wird in %1 abgerechnet, und der Preis %2 hat darin keinen Betrag.</translation>
    </message>
    <message>
        <source>%1 has several prices.</source>
        <translation>%1 hat mehrere Preise.</translation>
    </message>
    <message>
        <source>The subscription already has a price of %1.</source>
        <translation>Das Abo hat bereits einen Preis von %1.</translation>
    </message>
    <message>
        <source>%1 Name one of: %2.</source>
        <translation>%1 Nennen Sie einen von: %2.</translation>
    </message>
    <message>
        <source>%1 is a one-time price (%2). A subscription takes only a recurring one.</source>
        <translation>%1 ist ein einmaliger Preis (%2). Ein Abo nimmt nur einen wiederkehrenden.</translation>
    </message>
    <message>
        <source>Until then it is billed as now. Stripe cannot preview the first invoice with the new price.</source>
        <translation>Bis dahin wird wie jetzt abgerechnet. Stripe kann die erste Rechnung mit dem neuen Preis nicht vorab zeigen.</translation>
    </message>
    <message>
        <source>While the change is scheduled, the customer can neither change nor cancel the subscription in the portal.</source>
        <translation>Solange die Änderung geplant ist, kann der Kunde das Abo im Portal weder ändern noch kündigen.</translation>
    </message>
    <message>
        <source>A change is scheduled (%1), so the customer can neither change nor cancel %2 in the portal. To allow that, drop the scheduled change.</source>
        <translation>Eine Änderung ist geplant (%1), daher kann der Kunde %2 im Portal weder ändern noch kündigen. Um das zu erlauben, verwerfen Sie die geplante Änderung.</translation>
    </message>
    <message numerus="yes">
        <source>billed every %n day(s)</source>
        <translation>
            <numerusform>täglich abgerechnet</numerusform>
            <numerusform>alle %n Tage abgerechnet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>billed every %n week(s)</source>
        <translation>
            <numerusform>wöchentlich abgerechnet</numerusform>
            <numerusform>alle %n Wochen abgerechnet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>billed every %n month(s)</source>
        <translation>
            <numerusform>monatlich abgerechnet</numerusform>
            <numerusform>alle %n Monate abgerechnet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>billed every %n year(s)</source>
        <translation>
            <numerusform>jährlich abgerechnet</numerusform>
            <numerusform>alle %n Jahre abgerechnet</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 for every %2</source>
        <translation>%1 je %2</translation>
    </message>
    <message>
        <source>The unbilled usage of %1 since %2 is given up, and never billed: %3 so far.</source>
        <translation>Auf die nicht abgerechnete Nutzung von %1 seit %2 wird verzichtet, sie wird nie berechnet: bisher %3.</translation>
    </message>
    <message>
        <source>Any unbilled usage of %1 since %2 is given up, and never billed.</source>
        <translation>Auf nicht abgerechnete Nutzung von %1 seit %2 wird verzichtet, sie wird nie berechnet.</translation>
    </message>
    <message>
        <source>The key may not read pending prorations. If there are any, they are dropped.</source>
        <translation>Der Schlüssel darf ausstehende anteilige Beträge nicht lesen. Falls es welche gibt, entfallen sie.</translation>
    </message>
    <message>
        <source>Pending prorations of %1 are given up, and never billed.</source>
        <translation>Auf ausstehende anteilige Beträge von %1 wird verzichtet, sie werden nie berechnet.</translation>
    </message>
    <message>
        <source>Pending prorations are dropped, so the customer loses a credit of %1.</source>
        <translation>Ausstehende anteilige Beträge entfallen, daher verliert der Kunde ein Guthaben von %1.</translation>
    </message>
    <message>
        <source>Invoice items of %1 stay pending, and are billed only if the customer gets another invoice.</source>
        <translation>Rechnungsposten über %1 bleiben ausstehend und werden nur berechnet, wenn der Kunde eine weitere Rechnung bekommt.</translation>
    </message>
    <message>
        <source>Cancelling at the end of the period would put that on a last invoice.</source>
        <translation>Eine Kündigung zum Ende des Zeitraums würde das auf eine letzte Rechnung setzen.</translation>
    </message>
    <message>
        <source>The usage of %1 up to now is billed with this change.</source>
        <translation>Die bisherige Nutzung von %1 wird mit dieser Änderung abgerechnet.</translation>
    </message>
    <message>
        <source>The key may not read which invoices are unpaid.</source>
        <translation>Der Schlüssel darf nicht lesen, welche Rechnungen unbezahlt sind.</translation>
    </message>
    <message>
        <source>A payment of %1 is still clearing on %2 of %3 (%4).</source>
        <translation>Eine Zahlung von %1 auf %2 vom %3 (%4) ist noch unterwegs.</translation>
    </message>
    <message>
        <source>%1 stays unpaid on %2 of %3 (%4).</source>
        <translation>%1 bleibt auf %2 vom %3 (%4) unbezahlt.</translation>
    </message>
    <message>
        <source>By default Stripe then makes the subscription active, although an older invoice is unpaid. If the account lets all invoices decide the status, it stays past due.</source>
        <translation>Standardmäßig setzt Stripe das Abo dann auf aktiv, obwohl eine ältere Rechnung unbezahlt ist. Bestimmen im Konto alle Rechnungen den Status, bleibt es überfällig.</translation>
    </message>
    <message>
        <source>A payment of %1 is still clearing, which takes a bank debit some days. Wait until it settles or fails.</source>
        <translation>Eine Zahlung von %1 ist noch unterwegs, was bei einer Lastschrift einige Tage dauert. Warten Sie, bis sie eingeht oder fehlschlägt.</translation>
    </message>
    <message>
        <source>This period is not paid for, but its unused time is still credited.</source>
        <translation>Dieser Zeitraum ist nicht bezahlt, seine ungenutzte Zeit wird aber trotzdem gutgeschrieben.</translation>
    </message>
    <message>
        <source>Stripe may make the subscription active again, since by default its status follows the newest invoice.</source>
        <translation>Stripe setzt das Abo womöglich wieder auf aktiv, da sein Status standardmäßig der neuesten Rechnung folgt.</translation>
    </message>
    <message>
        <source>It is the subscription&apos;s first invoice, so the subscription ends.</source>
        <translation>Es ist die erste Rechnung des Abos, daher endet das Abo.</translation>
    </message>
    <message>
        <source>This needs an app&apos;s users and tiers, and the workspace has no apps. Set one up in Apps and prices.</source>
        <translation>Dafür braucht es die Nutzer und Stufen einer App, und der Arbeitsbereich hat keine Apps. Richten Sie eine unter Apps und Preise ein.</translation>
    </message>
    <message>
        <source>only a checkout&apos;s client reference</source>
        <translation>nur die Client-Referenz eines Checkouts</translation>
    </message>
    <message>
        <source>a subscription with no Product ID has no name for its plan; export again with Product and Product ID, or sync the account</source>
        <translation>ein Abo ohne Product ID hat keinen Namen für seinen Tarif; exportieren Sie erneut mit Product und Product ID oder synchronisieren Sie das Konto</translation>
    </message>
    <message>
        <source>names &quot;%1&quot;, but no tier has that feature</source>
        <translation>nennt „%1“, aber keine Stufe hat diese Funktion</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command or an option here.</source>
        <translation>„%1“ ist hier weder Befehl noch Option.</translation>
    </message>
    <message>
        <source>Saved the filter “%1”.</source>
        <translation>Der Filter „%1“ wurde gespeichert.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Removed the filter “%1”.</source>
        <translation>Der Filter „%1“ wurde entfernt.</translation>
    </message>
    <message>
        <source>The filter&apos;s name</source>
        <translation>Der Name des Filters</translation>
    </message>
    <message>
        <source>Keep filters by name, for everyone in the workspace</source>
        <translation>Filter unter einem Namen speichern, für alle im Arbeitsbereich</translation>
    </message>
    <message>
        <source>Save a filter, or replace the one of that name</source>
        <translation>Einen Filter speichern oder den gleichnamigen ersetzen</translation>
    </message>
    <message>
        <source>List the saved filters</source>
        <translation>Die gespeicherten Filter auflisten</translation>
    </message>
    <message>
        <source>Remove a saved filter</source>
        <translation>Gespeicherten Filter entfernen</translation>
    </message>
    <message>
        <source>%1; or up to %2 of them</source>
        <translation>%1; oder bis zu %2 davon</translation>
    </message>
    <message>
        <source>Also delete the customer at Stripe</source>
        <translation>Den Kunden auch bei Stripe löschen</translation>
    </message>
    <message>
        <source>None of them can be done.</source>
        <translation>Nichts davon ist möglich.</translation>
    </message>
    <message>
        <source>Stopped before the next one.</source>
        <translation>Vor dem nächsten angehalten.</translation>
    </message>
    <message>
        <source>The old price&apos;s id or lookup key</source>
        <translation>ID oder Lookup-Key des alten Preises</translation>
    </message>
    <message>
        <source>The new price&apos;s id or lookup key</source>
        <translation>ID oder Lookup-Key des neuen Preises</translation>
    </message>
    <message>
        <source>Move everyone on a price to a new one at their renewal, except founders</source>
        <translation>Alle mit einem Preis zur Verlängerung auf einen neuen umstellen, außer Gründer</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Zahlungsart</translation>
    </message>
    <message>
        <source>Respond by</source>
        <translation>Antwort bis</translation>
    </message>
    <message>
        <source>Stripe has not sent this price yet</source>
        <translation>Stripe hat diesen Preis noch nicht gesendet</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>To see them</source>
        <translation>Zum Anzeigen</translation>
    </message>
    <message>
        <source>Count what waits for support</source>
        <translation>Zählen, was auf den Support wartet</translation>
    </message>
    <message>
        <source>There is no customer or audit entry %1.</source>
        <translation>Es gibt keinen Kunden und keinen Audit-Eintrag %1.</translation>
    </message>
    <message>
        <source>There is nothing to tell the customer about this.</source>
        <translation>Dazu gibt es dem Kunden nichts mitzuteilen.</translation>
    </message>
    <message>
        <source>Write a short text for a customer, about their account or a fix</source>
        <translation>Einen kurzen Text für einen Kunden schreiben, zu seinem Konto oder einer Maßnahme</translation>
    </message>
    <message>
        <source>A customer, or the audit entry of a fix</source>
        <translation>Ein Kunde oder der Audit-Eintrag einer Maßnahme</translation>
    </message>
    <message>
        <source>Remove the mark</source>
        <translation>Markierung entfernen</translation>
    </message>
    <message>
        <source>%1 is not for findings.</source>
        <translation>%1 gilt nicht für Befunde.</translation>
    </message>
    <message>
        <source>A saved filter, which the other options add to or override</source>
        <translation>Ein gespeicherter Filter, den die anderen Optionen ergänzen oder überschreiben</translation>
    </message>
    <message>
        <source>The time zone of months, such as Europe/Berlin; default UTC</source>
        <translation>Die Zeitzone der Monate, etwa Europe/Berlin; Standard UTC</translation>
    </message>
    <message>
        <source>Saving invoices</source>
        <translation>Rechnungen werden gespeichert</translation>
    </message>
    <message>
        <source>Save documents for a customer or a dispute</source>
        <translation>Dokumente zu einem Kunden oder einer Anfechtung speichern</translation>
    </message>
    <message>
        <source>Download a customer&apos;s invoices as PDFs</source>
        <translation>Die Rechnungen eines Kunden als PDF herunterladen</translation>
    </message>
    <message>
        <source>Where to put them</source>
        <translation>Wohin sie gespeichert werden</translation>
    </message>
    <message>
        <source>Save all that is held about a customer</source>
        <translation>Alle Daten zu einem Kunden speichern</translation>
    </message>
    <message>
        <source>The JSON file to write</source>
        <translation>Die zu schreibende JSON-Datei</translation>
    </message>
    <message>
        <source>Save what is known about a disputed purchase</source>
        <translation>Speichern, was über einen angefochtenen Kauf bekannt ist</translation>
    </message>
    <message>
        <source>The dispute&apos;s id</source>
        <translation>Die ID der Anfechtung</translation>
    </message>
    <message>
        <source>The PDF file to write</source>
        <translation>Die zu schreibende PDF-Datei</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Zu beachten</translation>
    </message>
    <message>
        <source>Pays with</source>
        <translation>Zahlt mit</translation>
    </message>
    <message>
        <source>Net paid</source>
        <translation>Netto bezahlt</translation>
    </message>
    <message>
        <source>Same email or user</source>
        <translation>Gleiche E-Mail oder gleicher Nutzer</translation>
    </message>
    <message>
        <source>The next invoice is an estimate. %1</source>
        <translation>Die nächste Rechnung ist geschätzt. %1</translation>
    </message>
    <message>
        <source>Any Stripe id, or a billhook:// link</source>
        <translation>Eine beliebige Stripe-ID oder ein billhook://-Link</translation>
    </message>
    <message>
        <source>Show times in this zone, such as Europe/Berlin; JSON stays in UTC</source>
        <translation>Zeiten in dieser Zone zeigen, etwa Europe/Berlin; JSON bleibt in UTC</translation>
    </message>
    <message>
        <source>A billhook:// link to open</source>
        <translation>Ein billhook://-Link, der geöffnet wird</translation>
    </message>
    <message>
        <source>Give one link, and no files with it.</source>
        <translation>Geben Sie einen Link an, und keine Dateien dazu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time zone. Give one such as UTC or Europe/Berlin.</source>
        <translation>„%1“ ist keine Zeitzone. Geben Sie eine wie UTC oder Europe/Berlin an.</translation>
    </message>
    <message>
        <source>Promotion code</source>
        <translation>Aktionscode</translation>
    </message>
    <message>
        <source>Payment method</source>
        <translation>Zahlungsmethode</translation>
    </message>
    <message>
        <source>Tax ID</source>
        <translation>Steuer-ID</translation>
    </message>
    <message>
        <source>The price %1 has not been synced. Run a sync, and check the plan&apos;s price id.</source>
        <translation>Der Preis %1 wurde nicht synchronisiert. Synchronisieren Sie, und prüfen Sie die Preis-ID des Tarifs.</translation>
    </message>
    <message>
        <source>The price %1 is not an add-on of this app.</source>
        <translation>Der Preis %1 ist kein Add-on dieser App.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a field of a users table. The fields are: %2.</source>
        <translation>„%1“ ist kein Feld einer Nutzertabelle. Die Felder sind: %2.</translation>
    </message>
    <message>
        <source>Dispute accepted</source>
        <translation>Anfechtung akzeptiert</translation>
    </message>
    <message>
        <source>Add-on added</source>
        <translation>Add-on hinzugefügt</translation>
    </message>
    <message>
        <source>Discount applied</source>
        <translation>Rabatt angewendet</translation>
    </message>
    <message>
        <source>Promotion code applied</source>
        <translation>Aktionscode angewendet</translation>
    </message>
    <message>
        <source>Subscription cancelled</source>
        <translation>Abo gekündigt</translation>
    </message>
    <message>
        <source>Second subscription cancelled</source>
        <translation>Zweites Abo gekündigt</translation>
    </message>
    <message>
        <source>Plan change saved</source>
        <translation>Tarifwechsel gespeichert</translation>
    </message>
    <message>
        <source>Quantity changed</source>
        <translation>Menge geändert</translation>
    </message>
    <message>
        <source>Checkout link created</source>
        <translation>Checkout-Link erstellt</translation>
    </message>
    <message>
        <source>Customer chosen for checkouts</source>
        <translation>Kunde für Checkouts gewählt</translation>
    </message>
    <message>
        <source>The app&apos;s row was corrected</source>
        <translation>Die Zeile der App wurde korrigiert</translation>
    </message>
    <message>
        <source>Balance credited</source>
        <translation>Guthaben gutgeschrieben</translation>
    </message>
    <message>
        <source>Credit note issued</source>
        <translation>Gutschrift ausgestellt</translation>
    </message>
    <message>
        <source>Finding dismissed</source>
        <translation>Befund ausgeblendet</translation>
    </message>
    <message>
        <source>Scheduled change dropped</source>
        <translation>Geplante Änderung verworfen</translation>
    </message>
    <message>
        <source>Customer details saved</source>
        <translation>Kundendaten gespeichert</translation>
    </message>
    <message>
        <source>Grant ended</source>
        <translation>Freischaltung beendet</translation>
    </message>
    <message>
        <source>Trial extended</source>
        <translation>Testphase verlängert</translation>
    </message>
    <message>
        <source>Moved to the founder price</source>
        <translation>Auf den Gründerpreis umgestellt</translation>
    </message>
    <message>
        <source>Tier granted</source>
        <translation>Stufe freigeschaltet</translation>
    </message>
    <message>
        <source>Customer linked to the user</source>
        <translation>Kunde mit dem Nutzer verknüpft</translation>
    </message>
    <message>
        <source>Price mapped to the plan</source>
        <translation>Preis dem Tarif zugeordnet</translation>
    </message>
    <message>
        <source>Marked as deleted</source>
        <translation>Als gelöscht markiert</translation>
    </message>
    <message>
        <source>Invoice marked as paid</source>
        <translation>Rechnung als bezahlt markiert</translation>
    </message>
    <message>
        <source>Moved to a new price</source>
        <translation>Auf einen neuen Preis umgestellt</translation>
    </message>
    <message>
        <source>Billing date moved</source>
        <translation>Abrechnungsdatum verschoben</translation>
    </message>
    <message>
        <source>Note added</source>
        <translation>Notiz hinzugefügt</translation>
    </message>
    <message>
        <source>Subscription paused</source>
        <translation>Abo pausiert</translation>
    </message>
    <message>
        <source>Portal link created</source>
        <translation>Portal-Link erstellt</translation>
    </message>
    <message>
        <source>Personal details purged</source>
        <translation>Persönliche Daten bereinigt</translation>
    </message>
    <message>
        <source>Checkout reconciled</source>
        <translation>Checkout abgeglichen</translation>
    </message>
    <message>
        <source>Refund issued</source>
        <translation>Rückerstattung veranlasst</translation>
    </message>
    <message>
        <source>Add-on removed</source>
        <translation>Add-on entfernt</translation>
    </message>
    <message>
        <source>Discount removed</source>
        <translation>Rabatt entfernt</translation>
    </message>
    <message>
        <source>Finding reopened</source>
        <translation>Befund wieder geöffnet</translation>
    </message>
    <message>
        <source>Event replayed</source>
        <translation>Ereignis erneut angewendet</translation>
    </message>
    <message>
        <source>Refreshed from Stripe</source>
        <translation>Von Stripe aktualisiert</translation>
    </message>
    <message>
        <source>Subscription resumed</source>
        <translation>Abo fortgesetzt</translation>
    </message>
    <message>
        <source>Payment retried</source>
        <translation>Zahlung erneut versucht</translation>
    </message>
    <message>
        <source>Invoice sent</source>
        <translation>Rechnung gesendet</translation>
    </message>
    <message>
        <source>Receipt sent</source>
        <translation>Beleg gesendet</translation>
    </message>
    <message>
        <source>Setting saved</source>
        <translation>Einstellung gespeichert</translation>
    </message>
    <message>
        <source>Link to the user removed</source>
        <translation>Verknüpfung mit dem Nutzer entfernt</translation>
    </message>
    <message>
        <source>Invoice voided</source>
        <translation>Rechnung storniert</translation>
    </message>
    <message>
        <source>Invoice written off</source>
        <translation>Rechnung abgeschrieben</translation>
    </message>
    <message>
        <source>%1: done</source>
        <translation>%1: erledigt</translation>
    </message>
    <message>
        <source>Payment attempts</source>
        <translation>Zahlungsversuche</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>Scheduled change</source>
        <translation>Geplante Änderung</translation>
    </message>
    <message numerus="yes">
        <source>%Ln subscription(s)</source>
        <translation>
            <numerusform>%Ln Abo</numerusform>
            <numerusform>%Ln Abos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln customer(s)</source>
        <translation>
            <numerusform>%Ln Kunde</numerusform>
            <numerusform>%Ln Kunden</numerusform>
        </translation>
    </message>
    <message>
        <source>Several versions that could be the newest</source>
        <translation>Mehrere Versionen, die die neueste sein könnten</translation>
    </message>
    <message>
        <source>A subscription</source>
        <translation>Ein Abo</translation>
    </message>
    <message>
        <source>Order of events unclear</source>
        <translation>Reihenfolge der Ereignisse unklar</translation>
    </message>
    <message>
        <source>Renewal not received</source>
        <translation>Verlängerung nicht eingegangen</translation>
    </message>
    <message>
        <source>Missed webhook: not in Billhook</source>
        <translation>Verpasster Webhook: nicht in Billhook</translation>
    </message>
    <message>
        <source>A paying customer is not linked to a user.</source>
        <translation>Ein zahlender Kunde ist mit keinem Nutzer verknüpft.</translation>
    </message>
    <message>
        <source>It is unclear which of two versions is newer.</source>
        <translation>Es ist unklar, welche von zwei Versionen neuer ist.</translation>
    </message>
    <message>
        <source>Customer %1 pays through %2, which is not linked to a user.</source>
        <translation>Kunde %1 zahlt über %2, das mit keinem Nutzer verknüpft ist.</translation>
    </message>
    <message>
        <source>Versions of %1 differ, and it is unclear which is newer.</source>
        <translation>Versionen von %1 weichen ab, und es ist unklar, welche neuer ist.</translation>
    </message>
    <message>
        <source>The trial now runs to %1</source>
        <translation>Die Testphase läuft jetzt bis %1</translation>
    </message>
    <message>
        <source>The bank disputed %1</source>
        <translation>Die Bank hat %1 angefochten</translation>
    </message>
    <message>
        <source>The dispute of %1 was lost</source>
        <translation>Die Anfechtung über %1 wurde verloren</translation>
    </message>
    <message>
        <source>The dispute of %1 ended in your favour</source>
        <translation>Die Anfechtung über %1 endete zu Ihren Gunsten</translation>
    </message>
    <message>
        <source>Dispute updated</source>
        <translation>Anfechtung aktualisiert</translation>
    </message>
    <message>
        <source>The refund of %1 failed</source>
        <translation>Die Erstattung von %1 ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Discount ended</source>
        <translation>Rabatt beendet</translation>
    </message>
    <message>
        <source>%1 added</source>
        <translation>%1 hinzugefügt</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Declined</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Partly refunded</source>
        <translation>Teilerstattet</translation>
    </message>
    <message>
        <source>Not enough funds</source>
        <translation>Keine ausreichende Deckung</translation>
    </message>
    <message>
        <source>The card has expired</source>
        <translation>Die Karte ist abgelaufen</translation>
    </message>
    <message>
        <source>The security code is wrong</source>
        <translation>Die Prüfnummer ist falsch</translation>
    </message>
    <message>
        <source>The card number is wrong</source>
        <translation>Die Kartennummer ist falsch</translation>
    </message>
    <message>
        <source>The address or postal code is wrong</source>
        <translation>Adresse oder Postleitzahl sind falsch</translation>
    </message>
    <message>
        <source>The expiry date is wrong</source>
        <translation>Das Ablaufdatum ist falsch</translation>
    </message>
    <message>
        <source>The card was reported lost</source>
        <translation>Die Karte wurde als verloren gemeldet</translation>
    </message>
    <message>
        <source>The card was reported stolen</source>
        <translation>Die Karte wurde als gestohlen gemeldet</translation>
    </message>
    <message>
        <source>The bank wants the customer to confirm</source>
        <translation>Die Bank verlangt eine Bestätigung des Kunden</translation>
    </message>
    <message>
        <source>The card&apos;s limit was reached</source>
        <translation>Das Kartenlimit ist erreicht</translation>
    </message>
    <message>
        <source>The card does not allow this kind of payment</source>
        <translation>Die Karte erlaubt diese Art von Zahlung nicht</translation>
    </message>
    <message>
        <source>A passing error; it can be tried again</source>
        <translation>Ein vorübergehender Fehler; ein neuer Versuch ist möglich</translation>
    </message>
    <message>
        <source>Blocked as possible fraud</source>
        <translation>Wegen Betrugsverdachts blockiert</translation>
    </message>
    <message>
        <source>The account is closed or does not exist</source>
        <translation>Das Konto ist geschlossen oder existiert nicht</translation>
    </message>
    <message>
        <source>The customer told the bank not to pay</source>
        <translation>Der Kunde hat der Bank die Zahlung untersagt</translation>
    </message>
    <message>
        <source>The bank gave no reason</source>
        <translation>Die Bank hat keinen Grund genannt</translation>
    </message>
    <message>
        <source>Fraudulent</source>
        <translation>Betrügerisch</translation>
    </message>
    <message>
        <source>Not recognised</source>
        <translation>Nicht erkannt</translation>
    </message>
    <message>
        <source>Charged twice</source>
        <translation>Doppelt belastet</translation>
    </message>
    <message>
        <source>Subscription was cancelled</source>
        <translation>Abo war gekündigt</translation>
    </message>
    <message>
        <source>Product not received</source>
        <translation>Produkt nicht erhalten</translation>
    </message>
    <message>
        <source>Product unacceptable</source>
        <translation>Produkt mangelhaft</translation>
    </message>
    <message>
        <source>Refund not received</source>
        <translation>Erstattung nicht erhalten</translation>
    </message>
    <message>
        <source>No reason given</source>
        <translation>Kein Grund genannt</translation>
    </message>
    <message>
        <source>Expires %1</source>
        <translation>Gültig bis %1</translation>
    </message>
    <message>
        <source>Expires next month</source>
        <translation>Läuft nächsten Monat ab</translation>
    </message>
    <message>
        <source>Expires this month</source>
        <translation>Läuft diesen Monat ab</translation>
    </message>
    <message>
        <source>Expired %1</source>
        <translation>Abgelaufen %1</translation>
    </message>
    <message>
        <source>VAT number</source>
        <translation>USt-IdNr.</translation>
    </message>
    <message>
        <source>%1, %2 off until %3</source>
        <translation>%1, %2 Rabatt bis %3</translation>
    </message>
    <message>
        <source>%1, %2 off once</source>
        <translation>%1, einmalig %2 Rabatt</translation>
    </message>
    <message>
        <source>%1, %2 off for good</source>
        <translation>%1, dauerhaft %2 Rabatt</translation>
    </message>
    <message>
        <source>Support granted %1 until %2: %3</source>
        <translation>Der Support hat %1 bis %2 freigeschaltet: %3</translation>
    </message>
    <message>
        <source>Support linked %1 to user %2.</source>
        <translation>Der Support hat %1 mit Nutzer %2 verknüpft.</translation>
    </message>
    <message>
        <source>Two users are named on %1, so anything that names no user is not linked to one.</source>
        <translation>Auf %1 sind zwei Nutzer genannt. Was keinen Nutzer nennt, ist daher mit keinem verknüpft.</translation>
    </message>
    <message>
        <source>trial ends %1</source>
        <translation>Testphase endet am %1</translation>
    </message>
    <message>
        <source>on trial</source>
        <translation>in der Testphase</translation>
    </message>
    <message>
        <source>payments paused</source>
        <translation>Zahlungen pausiert</translation>
    </message>
    <message>
        <source>renews %1</source>
        <translation>verlängert sich am %1</translation>
    </message>
    <message>
        <source>%1 plan</source>
        <translation>Tarif %1</translation>
    </message>
    <message>
        <source>for life</source>
        <translation>auf Lebenszeit</translation>
    </message>
    <message>
        <source>Support granted it: %1</source>
        <translation>Der Support hat es freigeschaltet: %1</translation>
    </message>
    <message>
        <source>Needs response</source>
        <translation>Antwort nötig</translation>
    </message>
    <message>
        <source>Under review</source>
        <translation>In Prüfung</translation>
    </message>
    <message>
        <source>Prevented</source>
        <translation>Abgewendet</translation>
    </message>
    <message>
        <source>Inquiry closed</source>
        <translation>Anfrage beendet</translation>
    </message>
    <message>
        <source>Inquiry needs response</source>
        <translation>Anfrage: Antwort nötig</translation>
    </message>
    <message>
        <source>Inquiry under review</source>
        <translation>Anfrage in Prüfung</translation>
    </message>
    <message>
        <source>Won</source>
        <translation>Gewonnen</translation>
    </message>
    <message>
        <source>In the next migration&apos;s preview</source>
        <translation>In der Vorschau der nächsten Umstellung</translation>
    </message>
    <message>
        <source>Metered usage, bank debits, 3-D Secure, tax, and whether an email arrives.</source>
        <translation>Verbrauchsabrechnung, Lastschriften, 3-D Secure, Steuern und ob eine E-Mail ankommt.</translation>
    </message>
    <message>
        <source>Next billing date</source>
        <translation>Nächstes Abrechnungsdatum</translation>
    </message>
    <message>
        <source>Stripe opened no dispute for its test card.</source>
        <translation>Stripe hat für seine Testkarte keine Anfechtung eröffnet.</translation>
    </message>
    <message>
        <source>exported personal data</source>
        <translation>hat personenbezogene Daten exportiert</translation>
    </message>
    <message numerus="yes">
        <source>Export: %1 (%Ln row(s))</source>
        <translation>
            <numerusform>Export: %1 (%Ln Zeile)</numerusform>
            <numerusform>Export: %1 (%Ln Zeilen)</numerusform>
        </translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>This customer was not linked by hand.</source>
        <translation>Dieser Kunde wurde nicht von Hand verknüpft.</translation>
    </message>
    <message>
        <source>Its items renew on different dates, so it has no one billing date.</source>
        <translation>Seine Positionen verlängern sich an verschiedenen Tagen, daher hat es kein einheitliches Abrechnungsdatum.</translation>
    </message>
    <message>
        <source>The customer has paid for time after %1, and Stripe credits none during a trial. Move the date again after the next renewal.</source>
        <translation>Der Kunde hat Zeit nach dem %1 bezahlt, und während einer Testphase schreibt Stripe keine gut. Verschieben Sie das Datum nach der nächsten Verlängerung erneut.</translation>
    </message>
    <message>
        <source>It already renews on %1.</source>
        <translation>Es verlängert sich bereits am %1.</translation>
    </message>
    <message>
        <source>Move the billing date to %1</source>
        <translation>Abrechnungsdatum auf den %1 verschieben</translation>
    </message>
    <message>
        <source>The time from %1 to %2 is credited, so it is not paid for twice.</source>
        <translation>Die Zeit vom %1 bis %2 wird gutgeschrieben und so nicht doppelt bezahlt.</translation>
    </message>
    <message>
        <source>The time from %1 to %2 is free.</source>
        <translation>Die Zeit vom %1 bis %2 ist kostenlos.</translation>
    </message>
    <message>
        <source>Later periods count from the new date.</source>
        <translation>Spätere Zeiträume zählen ab dem neuen Datum.</translation>
    </message>
    <message>
        <source>Until then Stripe shows the subscription as trialing. It keeps its access, and is left out of MRR.</source>
        <translation>Bis dahin zeigt Stripe das Abo als in der Testphase. Es behält seinen Zugang und zählt nicht zum MRR.</translation>
    </message>
    <message>
        <source>Move the billing date</source>
        <translation>Abrechnungsdatum verschieben</translation>
    </message>
    <message>
        <source>moved the billing date</source>
        <translation>hat das Abrechnungsdatum verschoben</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Nicht bekannt</translation>
    </message>
    <message>
        <source>Too expensive</source>
        <translation>Zu teuer</translation>
    </message>
    <message>
        <source>Not using it</source>
        <translation>Wird nicht genutzt</translation>
    </message>
    <message>
        <source>Features are missing</source>
        <translation>Funktionen fehlen</translation>
    </message>
    <message>
        <source>Switched to another service</source>
        <translation>Zu einem anderen Dienst gewechselt</translation>
    </message>
    <message>
        <source>Too hard to use</source>
        <translation>Zu schwer zu bedienen</translation>
    </message>
    <message>
        <source>Poor quality</source>
        <translation>Schlechte Qualität</translation>
    </message>
    <message>
        <source>Poor customer service</source>
        <translation>Schlechter Kundendienst</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>Etwas anderes</translation>
    </message>
    <message>
        <source>Your reason is also saved at Stripe.</source>
        <translation>Ihr Grund wird auch bei Stripe gespeichert.</translation>
    </message>
    <message>
        <source>Cancel %1 at the end of the period, on %2</source>
        <translation>%1 zum Ende des Zeitraums kündigen, am %2</translation>
    </message>
    <message>
        <source>Why the customer leaves</source>
        <translation>Warum der Kunde geht</translation>
    </message>
    <message>
        <source>The customer has no saved way to pay. Send an invoice instead.</source>
        <translation>Der Kunde hat keine gespeicherte Zahlungsmethode. Senden Sie stattdessen eine Rechnung.</translation>
    </message>
    <message>
        <source>Stripe adds the %1 that the customer&apos;s balance owes.</source>
        <translation>Stripe rechnet die %1 hinzu, die der Saldo des Kunden schuldet.</translation>
    </message>
    <message>
        <source>The customer has no email. Add one to their details first.</source>
        <translation>Der Kunde hat keine E-Mail-Adresse. Tragen Sie zuerst eine in seine Daten ein.</translation>
    </message>
    <message>
        <source>Send an invoice of %1 for &quot;%2&quot;</source>
        <translation>Eine Rechnung über %1 für „%2“ senden</translation>
    </message>
    <message>
        <source>Charge %1 for &quot;%2&quot;</source>
        <translation>%1 für „%2“ belasten</translation>
    </message>
    <message>
        <source>a one-off invoice of %1</source>
        <translation>eine einmalige Rechnung über %1</translation>
    </message>
    <message>
        <source>This finishes %1, which an earlier try left unpaid.</source>
        <translation>Dies schließt %1 ab, die ein früherer Versuch unbezahlt gelassen hat.</translation>
    </message>
    <message numerus="yes">
        <source>Stripe emails it to %1, with %n day(s) to pay.</source>
        <translation>
            <numerusform>Stripe sendet sie an %1, zahlbar in %n Tag.</numerusform>
            <numerusform>Stripe sendet sie an %1, zahlbar in %n Tagen.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is charged to %1. If that is declined, nothing is owed.</source>
        <translation>Belastet wird %1. Wird das abgelehnt, bleibt nichts geschuldet.</translation>
    </message>
    <message>
        <source>The amount includes tax, which Stripe works out. No discount applies.</source>
        <translation>Der Betrag enthält die Steuer, die Stripe berechnet. Es gilt kein Rabatt.</translation>
    </message>
    <message>
        <source>No tax is added, and no discount applies.</source>
        <translation>Es kommt keine Steuer hinzu, und es gilt kein Rabatt.</translation>
    </message>
    <message>
        <source>Make a one-off charge</source>
        <translation>Einmalig belasten</translation>
    </message>
    <message>
        <source>made a one-off charge</source>
        <translation>hat einmalig belastet</translation>
    </message>
    <message>
        <source>What for, as the invoice says it</source>
        <translation>Wofür, wie es auf der Rechnung steht</translation>
    </message>
    <message>
        <source>Email an invoice, instead of charging the card</source>
        <translation>Eine Rechnung senden, statt die Karte zu belasten</translation>
    </message>
    <message>
        <source>A country is its code of two letters, such as DE.</source>
        <translation>Ein Land ist sein Code aus zwei Buchstaben, etwa DE.</translation>
    </message>
    <message>
        <source>Only the email ties this customer to user %1, who would lose what it pays for. Link the customer to the user first.</source>
        <translation>Nur die E-Mail-Adresse verbindet diesen Kunden mit Nutzer %1, der verlöre, wofür der Kunde zahlt. Verknüpfen Sie den Kunden zuerst mit dem Nutzer.</translation>
    </message>
    <message>
        <source>Change the customer&apos;s details</source>
        <translation>Kundendaten ändern</translation>
    </message>
    <message>
        <source>Nothing differs from what Stripe has.</source>
        <translation>Nichts weicht von dem ab, was Stripe hat.</translation>
    </message>
    <message>
        <source>Invoices that are already issued keep the old details.</source>
        <translation>Bereits ausgestellte Rechnungen behalten die alten Daten.</translation>
    </message>
    <message>
        <source>This customer&apos;s details were purged. Use Stripe&apos;s Dashboard for this.</source>
        <translation>Die Daten dieses Kunden wurden bereinigt. Nutzen Sie dafür das Dashboard von Stripe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an email address.</source>
        <translation>„%1“ ist keine E-Mail-Adresse.</translation>
    </message>
    <message>
        <source>Address, second line</source>
        <translation>Adresse, zweite Zeile</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Postal code</source>
        <translation>Postleitzahl</translation>
    </message>
    <message>
        <source>State or region</source>
        <translation>Bundesland oder Region</translation>
    </message>
    <message>
        <source>Country code</source>
        <translation>Ländercode</translation>
    </message>
    <message>
        <source>Edit the customer&apos;s details</source>
        <translation>Kundendaten bearbeiten</translation>
    </message>
    <message>
        <source>changed the customer&apos;s details</source>
        <translation>hat die Kundendaten geändert</translation>
    </message>
    <message>
        <source>There is no discount.</source>
        <translation>Es gibt keinen Rabatt.</translation>
    </message>
    <message>
        <source>Name one of these discounts: %1.</source>
        <translation>Nennen Sie einen dieser Rabatte: %1.</translation>
    </message>
    <message>
        <source>The customer&apos;s coupon</source>
        <translation>Gutschein des Kunden</translation>
    </message>
    <message>
        <source>Later invoices of all their subscriptions are without it.</source>
        <translation>Spätere Rechnungen aller seiner Abos sind ohne ihn.</translation>
    </message>
    <message>
        <source>An item&apos;s coupon</source>
        <translation>Gutschein einer Position</translation>
    </message>
    <message>
        <source>The customer has a discount of their own, which then applies.</source>
        <translation>Der Kunde hat einen eigenen Rabatt, der dann gilt.</translation>
    </message>
    <message>
        <source>Remove the discount %1</source>
        <translation>Rabatt %1 entfernen</translation>
    </message>
    <message>
        <source>Remove a discount</source>
        <translation>Rabatt entfernen</translation>
    </message>
    <message>
        <source>removed a discount</source>
        <translation>hat einen Rabatt entfernt</translation>
    </message>
    <message>
        <source>It takes a dispute.</source>
        <translation>Dafür braucht es eine Anfechtung.</translation>
    </message>
    <message>
        <source>The dispute takes no response any more. Its status is: %1.</source>
        <translation>Die Anfechtung nimmt keine Antwort mehr an. Ihr Status ist: %1.</translation>
    </message>
    <message>
        <source>Accept the dispute of %1</source>
        <translation>Anfechtung über %1 akzeptieren</translation>
    </message>
    <message>
        <source>This is only an inquiry. Accepting it returns no money, and a chargeback can still follow. A refund prevents that.</source>
        <translation>Dies ist nur eine Anfrage. Sie zu akzeptieren gibt kein Geld zurück, und eine Rückbuchung kann noch folgen. Eine Erstattung verhindert das.</translation>
    </message>
    <message>
        <source>The customer keeps the money that their bank took back, and Stripe keeps its fee.</source>
        <translation>Der Kunde behält das Geld, das seine Bank zurückgeholt hat, und Stripe behält seine Gebühr.</translation>
    </message>
    <message>
        <source>No evidence can be sent afterwards. This cannot be undone.</source>
        <translation>Danach können keine Nachweise mehr gesendet werden. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>The customer&apos;s subscription goes on until it is cancelled.</source>
        <translation>Das Abo des Kunden läuft weiter, bis es gekündigt wird.</translation>
    </message>
    <message>
        <source>Accept the dispute</source>
        <translation>Anfechtung akzeptieren</translation>
    </message>
    <message>
        <source>accepted a dispute</source>
        <translation>hat eine Anfechtung akzeptiert</translation>
    </message>
    <message>
        <source>In test mode, Stripe sends customers no email.</source>
        <translation>Im Testmodus sendet Stripe den Kunden keine E-Mail.</translation>
    </message>
    <message>
        <source>Stripe emails no invoice that it charges automatically. Send the receipt instead, or the invoice&apos;s PDF.</source>
        <translation>Stripe versendet keine Rechnung, die es automatisch einzieht. Senden Sie stattdessen den Beleg oder das PDF der Rechnung.</translation>
    </message>
    <message>
        <source>Stripe emails no invoice that it charges automatically. Retry the payment instead, or send the customer a portal link.</source>
        <translation>Stripe versendet keine Rechnung, die es automatisch einzieht. Wiederholen Sie stattdessen die Zahlung, oder senden Sie dem Kunden einen Portal-Link.</translation>
    </message>
    <message>
        <source>Email %1 to %2</source>
        <translation>%1 an %2 senden</translation>
    </message>
    <message>
        <source>It asks for %1, due on %2.</source>
        <translation>Sie fordert %1, fällig am %2.</translation>
    </message>
    <message>
        <source>Only a payment that has succeeded has a receipt.</source>
        <translation>Nur eine erfolgreiche Zahlung hat einen Beleg.</translation>
    </message>
    <message>
        <source>No email is known for this payment, so one is needed.</source>
        <translation>Zu dieser Zahlung ist keine E-Mail-Adresse bekannt, daher wird eine benötigt.</translation>
    </message>
    <message>
        <source>Email the receipt for %1 of %2 to %3</source>
        <translation>Beleg über %1 vom %2 an %3 senden</translation>
    </message>
    <message>
        <source>Email the invoice</source>
        <translation>Rechnung per E-Mail senden</translation>
    </message>
    <message>
        <source>emailed an invoice</source>
        <translation>hat eine Rechnung per E-Mail gesendet</translation>
    </message>
    <message>
        <source>Email the receipt</source>
        <translation>Beleg per E-Mail senden</translation>
    </message>
    <message>
        <source>emailed a receipt</source>
        <translation>hat einen Beleg per E-Mail gesendet</translation>
    </message>
    <message>
        <source>To, if not the customer&apos;s email</source>
        <translation>An, falls nicht an die Adresse des Kunden</translation>
    </message>
    <message>
        <source>Mark %1 as paid, with %2 received outside Stripe</source>
        <translation>%1 als bezahlt markieren, mit %2 außerhalb von Stripe erhalten</translation>
    </message>
    <message>
        <source>Nothing is charged, and Stripe stops collecting it. Check first that the money has arrived.</source>
        <translation>Nichts wird belastet, und Stripe zieht sie nicht weiter ein. Prüfen Sie zuerst, ob das Geld eingegangen ist.</translation>
    </message>
    <message>
        <source>Mark as paid</source>
        <translation>Als bezahlt markieren</translation>
    </message>
    <message>
        <source>marked an invoice as paid</source>
        <translation>hat eine Rechnung als bezahlt markiert</translation>
    </message>
    <message>
        <source>It comes on top of the present discount.</source>
        <translation>Er kommt zum bestehenden Rabatt hinzu.</translation>
    </message>
    <message>
        <source>While it lasts, the customer&apos;s own discount does not apply to this subscription.</source>
        <translation>Solange er gilt, gilt der eigene Rabatt des Kunden nicht für dieses Abo.</translation>
    </message>
    <message>
        <source>Stripe has no active promotion code %1. It may have expired, or be used up.</source>
        <translation>Stripe hat keinen aktiven Aktionscode %1. Er kann abgelaufen oder aufgebraucht sein.</translation>
    </message>
    <message>
        <source>The promotion code %1 is for another customer.</source>
        <translation>Der Aktionscode %1 gilt für einen anderen Kunden.</translation>
    </message>
    <message>
        <source>Apply the promotion code %1</source>
        <translation>Aktionscode %1 anwenden</translation>
    </message>
    <message>
        <source>Give either a percentage or an amount.</source>
        <translation>Geben Sie entweder einen Prozentsatz oder einen Betrag an.</translation>
    </message>
    <message>
        <source>The discount would end before the next invoice, on %1. Give more months, or none.</source>
        <translation>Der Rabatt würde vor der nächsten Rechnung am %1 enden. Geben Sie mehr Monate an, oder keine.</translation>
    </message>
    <message>
        <source>Without it, the next invoice would be %1, on %2.</source>
        <translation>Ohne ihn betrüge die nächste Rechnung %1, am %2.</translation>
    </message>
    <message>
        <source>Give a discount: %1</source>
        <translation>Rabatt geben: %1</translation>
    </message>
    <message>
        <source>Apply a promotion code</source>
        <translation>Aktionscode anwenden</translation>
    </message>
    <message>
        <source>applied a promotion code</source>
        <translation>hat einen Aktionscode angewendet</translation>
    </message>
    <message>
        <source>Give a discount</source>
        <translation>Rabatt geben</translation>
    </message>
    <message>
        <source>gave a discount</source>
        <translation>hat einen Rabatt gegeben</translation>
    </message>
    <message>
        <source>Percent off</source>
        <translation>Prozent Rabatt</translation>
    </message>
    <message>
        <source>Or an amount off</source>
        <translation>Oder ein Betrag</translation>
    </message>
    <message>
        <source>Months, if not only the next invoice</source>
        <translation>Monate, falls nicht nur die nächste Rechnung</translation>
    </message>
    <message>
        <source>%1 Its invoice, %2, could not be withdrawn, and may still be owed. %3</source>
        <translation>%1 Die Rechnung dazu, %2, konnte nicht zurückgezogen werden und ist womöglich noch offen. %3</translation>
    </message>
    <message>
        <source>Stripe made the invoice&apos;s total %1.</source>
        <translation>Stripe hat die Rechnung auf insgesamt %1 gesetzt.</translation>
    </message>
    <message>
        <source>Stripe cannot preview the amount while the subscription has a schedule.</source>
        <translation>Stripe kann den Betrag nicht vorab zeigen, solange das Abo einen Zeitplan hat.</translation>
    </message>
    <message>
        <source>Pause the subscription until %1</source>
        <translation>Abo bis %1 pausieren</translation>
    </message>
    <message>
        <source>On %1 Stripe charges a new period, and resumes it once that is paid.</source>
        <translation>Am %1 belastet Stripe einen neuen Zeitraum und setzt es fort, sobald der bezahlt ist.</translation>
    </message>
    <message>
        <source>A new billing period begins now, and the rest of the old one is not credited.</source>
        <translation>Ein neuer Abrechnungszeitraum beginnt jetzt, und der Rest des alten wird nicht gutgeschrieben.</translation>
    </message>
    <message>
        <source>The rest of this period is neither charged nor credited.</source>
        <translation>Der Rest dieses Zeitraums wird weder berechnet noch gutgeschrieben.</translation>
    </message>
    <message>
        <source>Choose either now or the end of the period. Waiting is never prorated.</source>
        <translation>Wählen Sie entweder jetzt oder das Ende des Zeitraums. Beim Warten wird nie anteilig abgerechnet.</translation>
    </message>
    <message>
        <source>%1 is not a plan that Stripe can bill.</source>
        <translation>%1 ist kein Tarif, den Stripe abrechnen kann.</translation>
    </message>
    <message>
        <source>Change now, with no charge or credit for the rest of the period</source>
        <translation>Jetzt wechseln, ohne Belastung oder Gutschrift für den Rest des Zeitraums</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a price or product that can be the plan here.</source>
        <translation>„%1“ ist kein Preis und kein Produkt, das hier der Tarif sein kann.</translation>
    </message>
    <message>
        <source>%1 is not an add-on of %2.</source>
        <translation>%1 ist kein Add-on von %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a price or product that can be added here.</source>
        <translation>„%1“ ist kein Preis und kein Produkt, das hier hinzugefügt werden kann.</translation>
    </message>
    <message>
        <source>%1 (%2) is still running. Stripe cancels it at once, and refunds nothing.</source>
        <translation>%1 (%2) läuft noch. Stripe kündigt es sofort und erstattet nichts.</translation>
    </message>
    <message>
        <source>%1 (%2) is still running, and a purge does not cancel it.</source>
        <translation>%1 (%2) läuft noch, und das Bereinigen kündigt es nicht.</translation>
    </message>
    <message>
        <source>The customer is already deleted at Stripe.</source>
        <translation>Der Kunde ist bei Stripe bereits gelöscht.</translation>
    </message>
    <message>
        <source>Remove this person&apos;s details for good, and delete the customer at Stripe</source>
        <translation>Die Daten dieser Person endgültig entfernen und den Kunden bei Stripe löschen</translation>
    </message>
    <message>
        <source>Stripe removes the saved cards. It keeps past invoices and payments, with the details on them.</source>
        <translation>Stripe entfernt die gespeicherten Karten. Frühere Rechnungen und Zahlungen behält es, samt den Daten darauf.</translation>
    </message>
    <message>
        <source>Amounts, dates and ids stay. Your apps keep their own records.</source>
        <translation>Beträge, Datumsangaben und IDs bleiben. Ihre Apps behalten ihre eigenen Daten.</translation>
    </message>
    <message>
        <source>Refresh the %1 %2 from Stripe</source>
        <translation>%1 %2 von Stripe aktualisieren</translation>
    </message>
    <message>
        <source>Stripe still has it. Refresh it instead.</source>
        <translation>Stripe hat es noch. Aktualisieren Sie es stattdessen.</translation>
    </message>
    <message>
        <source>Any later update from Stripe undoes this.</source>
        <translation>Jede spätere Änderung von Stripe macht das rückgängig.</translation>
    </message>
    <message>
        <source>It would fail again: %1. Refresh %2 from Stripe, and dismiss the finding.</source>
        <translation>Es würde wieder fehlschlagen: %1. Aktualisieren Sie %2 von Stripe, und blenden Sie den Befund aus.</translation>
    </message>
    <message>
        <source>This is based on the last sync. %1</source>
        <translation>Das beruht auf der letzten Synchronisierung. %1</translation>
    </message>
    <message>
        <source>Refresh from Stripe</source>
        <translation>Von Stripe aktualisieren</translation>
    </message>
    <message>
        <source>refreshed from Stripe</source>
        <translation>hat von Stripe aktualisiert</translation>
    </message>
    <message>
        <source>The bank has taken this payment back in a dispute, so it cannot be refunded.</source>
        <translation>Die Bank hat diese Zahlung in einer Anfechtung zurückgeholt, daher kann sie nicht erstattet werden.</translation>
    </message>
    <message>
        <source>The customer asked for it</source>
        <translation>Der Kunde hat darum gebeten</translation>
    </message>
    <message>
        <source>Fraud</source>
        <translation>Betrug</translation>
    </message>
    <message>
        <source>The payment failed, so there is nothing to refund.</source>
        <translation>Die Zahlung ist fehlgeschlagen, daher gibt es nichts zu erstatten.</translation>
    </message>
    <message>
        <source>Stripe then blocks this card and this email from paying you again.</source>
        <translation>Stripe sperrt dann diese Karte und diese E-Mail-Adresse für weitere Zahlungen an Sie.</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Anlass</translation>
    </message>
    <message>
        <source>A pause until %1</source>
        <translation>Eine Pause bis %1</translation>
    </message>
    <message>
        <source>The tax ID does not show its type. Give Stripe&apos;s name for it, such as us_ein or au_abn.</source>
        <translation>Die Steuer-ID zeigt ihre Art nicht. Geben Sie Stripes Namen dafür an, etwa us_ein oder au_abn.</translation>
    </message>
    <message>
        <source>Keep them all</source>
        <translation>Alle behalten</translation>
    </message>
    <message>
        <source>Add a tax ID</source>
        <translation>Steuer-ID hinzufügen</translation>
    </message>
    <message>
        <source>Its type, unless it is a European VAT number</source>
        <translation>Ihre Art, außer bei einer europäischen USt-IdNr.</translation>
    </message>
    <message>
        <source>Remove a tax ID</source>
        <translation>Steuer-ID entfernen</translation>
    </message>
    <message>
        <source>A type goes with a new tax ID.</source>
        <translation>Eine Art gehört zu einer neuen Steuer-ID.</translation>
    </message>
    <message>
        <source>The customer has no tax ID %1.</source>
        <translation>Der Kunde hat keine Steuer-ID %1.</translation>
    </message>
    <message>
        <source>A tax ID can change the tax on later invoices.</source>
        <translation>Eine Steuer-ID kann die Steuer auf späteren Rechnungen ändern.</translation>
    </message>
    <message>
        <source>A newer invoice is still a draft, and the subscription may stay past due until that is paid.</source>
        <translation>Eine neuere Rechnung ist noch ein Entwurf, und das Abo kann überfällig bleiben, bis sie bezahlt ist.</translation>
    </message>
    <message>
        <source>The subscription stays past due until %1 is paid.</source>
        <translation>Das Abo bleibt überfällig, bis %1 bezahlt ist.</translation>
    </message>
    <message>
        <source>The subscription is then no longer past due, and gives access.</source>
        <translation>Das Abo ist dann nicht mehr überfällig und gibt Zugang.</translation>
    </message>
    <message>
        <source>Up to %1 can be fixed at once. Choose fewer.</source>
        <translation>Bis zu %1 lassen sich auf einmal bearbeiten. Wählen Sie weniger.</translation>
    </message>
    <message>
        <source>In all, %1</source>
        <translation>Insgesamt: %1</translation>
    </message>
    <message>
        <source>In all, %1 is charged by %2</source>
        <translation>Insgesamt werden bis zum %2 %1 berechnet</translation>
    </message>
    <message>
        <source>In all, %1 is credited to their balances by %2</source>
        <translation>Insgesamt werden bis zum %2 %1 als Guthaben gutgeschrieben</translation>
    </message>
    <message>
        <source>Refund %1</source>
        <translation>%1 erstatten</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>%1 übrig</translation>
    </message>
    <message>
        <source>%1 is not a payment of the customer %2.</source>
        <translation>%1 ist keine Zahlung des Kunden %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it as in 2027-01-31.</source>
        <translation>„%1“ ist kein Datum. Schreiben Sie es wie 2027-01-31.</translation>
    </message>
    <message>
        <source>The %1 must be one of %2.</source>
        <translation>„%1“ muss eines hiervon sein: %2.</translation>
    </message>
    <message>
        <source>One amount cannot be used for several currencies (%1). Choose those of one.</source>
        <translation>Ein Betrag kann nicht für mehrere Währungen gelten (%1). Wählen Sie nur Einträge einer Währung.</translation>
    </message>
    <message>
        <source>The old price and the new one are the same.</source>
        <translation>Der alte und der neue Preis sind derselbe.</translation>
    </message>
    <message>
        <source>%1 is not a recurring price.</source>
        <translation>%1 ist kein wiederkehrender Preis.</translation>
    </message>
    <message>
        <source>One of the prices is metered, and the other is not.</source>
        <translation>Einer der Preise ist nutzungsabhängig, der andere nicht.</translation>
    </message>
    <message>
        <source>A new interval needs a schedule. Without one it would be billed at once.</source>
        <translation>Ein neues Intervall braucht einen Zeitplan. Ohne ihn würde sofort abgerechnet.</translation>
    </message>
    <message>
        <source>A metered price needs a schedule. Without one, the usage so far would get the new price or be billed at once.</source>
        <translation>Ein nutzungsabhängiger Preis braucht einen Zeitplan. Ohne ihn bekäme die bisherige Nutzung den neuen Preis oder würde sofort abgerechnet.</translation>
    </message>
    <message>
        <source>Already moved</source>
        <translation>Bereits umgestellt</translation>
    </message>
    <message>
        <source>The subscription has ended</source>
        <translation>Das Abo ist beendet</translation>
    </message>
    <message>
        <source>No longer on the old price</source>
        <translation>Hat nicht mehr den alten Preis</translation>
    </message>
    <message>
        <source>Has the founder rate</source>
        <translation>Hat den Gründerpreis</translation>
    </message>
    <message>
        <source>The subscription is paused</source>
        <translation>Das Abo ist pausiert</translation>
    </message>
    <message>
        <source>The first payment has not gone through</source>
        <translation>Die erste Zahlung ist nicht eingegangen</translation>
    </message>
    <message>
        <source>Another change is scheduled</source>
        <translation>Eine andere Änderung ist geplant</translation>
    </message>
    <message>
        <source>Billed in a currency that the new price lacks</source>
        <translation>Wird in einer Währung abgerechnet, die der neue Preis nicht hat</translation>
    </message>
    <message>
        <source>Its other items do not go with the new price</source>
        <translation>Die anderen Posten passen nicht zum neuen Preis</translation>
    </message>
    <message>
        <source>The MRR in %1 is too large to add up.</source>
        <translation>Der MRR in %1 ist zu groß zum Addieren.</translation>
    </message>
    <message>
        <source>MRR in %1</source>
        <translation>MRR in %1</translation>
    </message>
    <message>
        <source>The new price gives no tier of %1. Add it to a plan in Apps and prices first.</source>
        <translation>Der neue Preis gibt keine Stufe von %1. Fügen Sie ihn zuerst unter „Apps und Preise“ einem Tarif hinzu.</translation>
    </message>
    <message>
        <source>Nothing is charged now. The new price is first billed on %1.</source>
        <translation>Jetzt wird nichts berechnet. Der neue Preis wird erstmals am %1 abgerechnet.</translation>
    </message>
    <message>
        <source>Nothing is charged now. Each is first billed the new price at its renewal, from %1 to %2.</source>
        <translation>Jetzt wird nichts berechnet. Der neue Preis wird erstmals bei der jeweiligen Verlängerung abgerechnet, vom %1 bis zum %2.</translation>
    </message>
    <message>
        <source>Each subscription has the new price at once, and the portal goes on working.</source>
        <translation>Jedes Abo hat sofort den neuen Preis, und das Portal funktioniert weiter.</translation>
    </message>
    <message>
        <source>MRR is after today&apos;s discounts, and counts no trials. Billhook tells no customer of the change.</source>
        <translation>Der MRR gilt nach heutigen Rabatten und ohne Testphasen. Billhook informiert keinen Kunden über die Änderung.</translation>
    </message>
    <message numerus="yes">
        <source>The MRR leaves out %Ln subscription(s) of unknown value.</source>
        <translation>
            <numerusform>Im MRR fehlt %Ln Abo mit unbekanntem Wert.</numerusform>
            <numerusform>Im MRR fehlen %Ln Abos mit unbekanntem Wert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody is left to move</source>
        <translation>Niemand ist mehr umzustellen</translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln subscription(s) to the new price</source>
        <translation>
            <numerusform>%Ln Abo auf den neuen Preis umstellen</numerusform>
            <numerusform>%Ln Abos auf den neuen Preis umstellen</numerusform>
        </translation>
    </message>
    <message>
        <source>Moved before, and skipped: %L1.</source>
        <translation>Schon umgestellt und übersprungen: %L1.</translation>
    </message>
    <message>
        <source>Stripe has no price %1.</source>
        <translation>Stripe hat keinen Preis %1.</translation>
    </message>
    <message>
        <source>Move to %1, from the renewal on %2</source>
        <translation>Umstellung auf %1, ab der Verlängerung am %2</translation>
    </message>
    <message>
        <source>Move to a new price</source>
        <translation>Auf neuen Preis umstellen</translation>
    </message>
    <message>
        <source>moved the subscription to a new price</source>
        <translation>hat das Abo auf einen neuen Preis umgestellt</translation>
    </message>
    <message>
        <source>Old price</source>
        <translation>Alter Preis</translation>
    </message>
    <message>
        <source>New price</source>
        <translation>Neuer Preis</translation>
    </message>
    <message>
        <source>Change the price now with no proration, instead of scheduling it</source>
        <translation>Preis jetzt ohne anteilige Verrechnung ändern, statt es zu planen</translation>
    </message>
    <message>
        <source>Nothing was done.</source>
        <translation>Es wurde nichts getan.</translation>
    </message>
    <message>
        <source>Moved: %L1 of %L2.</source>
        <translation>Umgestellt: %L1 von %L2.</translation>
    </message>
    <message>
        <source>Running it again goes on with the rest.</source>
        <translation>Ein neuer Lauf macht mit den übrigen weiter.</translation>
    </message>
    <message>
        <source>Someone is moving the subscriptions on %1 right now.</source>
        <translation>Jemand stellt die Abos mit %1 gerade um.</translation>
    </message>
    <message>
        <source>It was stopped.</source>
        <translation>Der Lauf wurde angehalten.</translation>
    </message>
    <message>
        <source>%1 must be a period such as today, last-7-days, next-month, 2026-03 or 2026-03-01..2026-03-15.</source>
        <translation>%1 muss ein Zeitraum sein, etwa today, last-7-days, next-month, 2026-03 oder 2026-03-01..2026-03-15.</translation>
    </message>
    <message>
        <source>Only rows from this period, such as last-7-days, this-month or 2026-03-01..2026-03-15</source>
        <translation>Nur Zeilen aus diesem Zeitraum, etwa last-7-days, this-month oder 2026-03-01..2026-03-15</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Only rows from this time on</source>
        <translation>Nur Zeilen ab diesem Zeitpunkt</translation>
    </message>
    <message>
        <source>Only rows up to this time</source>
        <translation>Nur Zeilen bis zu diesem Zeitpunkt</translation>
    </message>
    <message>
        <source>Only rows of this month</source>
        <translation>Nur Zeilen dieses Monats</translation>
    </message>
    <message>
        <source>Only those whose billing period or trial ends then, such as next-7-days</source>
        <translation>Nur solche, deren Abrechnungszeitraum oder Testphase dann endet, etwa next-7-days</translation>
    </message>
    <message>
        <source>Only disputes to be answered then</source>
        <translation>Nur Anfechtungen, die dann zu beantworten sind</translation>
    </message>
    <message>
        <source>Card expires</source>
        <translation>Karte läuft ab</translation>
    </message>
    <message>
        <source>Only those whose card expires then, such as by-next-month</source>
        <translation>Nur solche, deren Karte dann abläuft, etwa by-next-month</translation>
    </message>
    <message>
        <source>Cancelling</source>
        <translation>Kündigung vorgemerkt</translation>
    </message>
    <message>
        <source>Only those that are set to end, and have not yet</source>
        <translation>Nur solche, deren Ende vorgemerkt, aber noch nicht erreicht ist</translation>
    </message>
    <message>
        <source>Still owed</source>
        <translation>Noch offen</translation>
    </message>
    <message>
        <source>Only the last try of each payment, by a customer with an earlier invoice still open</source>
        <translation>Nur der letzte Versuch jeder Zahlung von Kunden mit einer früheren, noch offenen Rechnung</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>user %1</source>
        <translation>Nutzer %1</translation>
    </message>
    <message>
        <source>This is not a Billhook link. A link holds a mode, an account and one id, and nothing more.</source>
        <translation>Das ist kein Billhook-Link. Ein Link enthält einen Modus, ein Konto und eine ID, und nichts weiter.</translation>
    </message>
    <message>
        <source>The link is for live mode, and this workspace is in test mode.</source>
        <translation>Der Link gilt für den Live-Modus, und dieser Arbeitsbereich ist im Testmodus.</translation>
    </message>
    <message>
        <source>The link is for test mode, and this workspace is in live mode.</source>
        <translation>Der Link gilt für den Testmodus, und dieser Arbeitsbereich ist im Live-Modus.</translation>
    </message>
    <message>
        <source>The link is for the Stripe account %1, and this workspace is for %2.</source>
        <translation>Der Link gilt für das Stripe-Konto %1, und dieser Arbeitsbereich für %2.</translation>
    </message>
    <message>
        <source>The link names something that this workspace does not have.</source>
        <translation>Der Link nennt etwas, das dieser Arbeitsbereich nicht hat.</translation>
    </message>
    <message>
        <source>On the payment of %1.</source>
        <translation>Zur Zahlung vom %1.</translation>
    </message>
    <message>
        <source>The bank&apos;s reason: %1.</source>
        <translation>Grund der Bank: %1.</translation>
    </message>
    <message>
        <source>The bank is reviewing the evidence.</source>
        <translation>Die Bank prüft die Nachweise.</translation>
    </message>
    <message>
        <source>Respond by %1.</source>
        <translation>Antwort bis %1.</translation>
    </message>
    <message>
        <source>Bank inquiry about %1</source>
        <translation>Bankanfrage zu %1</translation>
    </message>
    <message>
        <source>Chargeback of %1</source>
        <translation>Rückbuchung über %1</translation>
    </message>
    <message>
        <source>%1 was declined: %2.</source>
        <translation>%1 wurde abgelehnt: %2.</translation>
    </message>
    <message>
        <source>It was due on %1.</source>
        <translation>Sie war am %1 fällig.</translation>
    </message>
    <message>
        <source>Stripe tries again on %1.</source>
        <translation>Stripe versucht es am %1 erneut.</translation>
    </message>
    <message>
        <source>%1 is unpaid on invoice %2</source>
        <translation>%1 sind auf Rechnung %2 offen</translation>
    </message>
    <message>
        <source>%1 will have expired by the next invoice</source>
        <translation>%1 ist bis zur nächsten Rechnung abgelaufen</translation>
    </message>
    <message>
        <source>A portal link lets the customer give a new card.</source>
        <translation>Über einen Portal-Link kann der Kunde eine neue Karte angeben.</translation>
    </message>
    <message>
        <source>Changes to %1, on %2</source>
        <translation>Wechselt am %2 zu %1</translation>
    </message>
    <message>
        <source>About %1 on %2</source>
        <translation>Etwa %1 am %2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <comment>an amount, and its day</comment>
        <translation>%1 am %2</translation>
    </message>
    <message>
        <source>less %1 of discount</source>
        <translation>abzüglich %1 Rabatt</translation>
    </message>
    <message>
        <source>plus %1 of tax</source>
        <translation>zuzüglich %1 Steuer</translation>
    </message>
    <message>
        <source>less %1 of credit</source>
        <translation>abzüglich %1 Guthaben</translation>
    </message>
    <message>
        <source>plus %1 owed from before</source>
        <translation>zuzüglich %1 Rückstand</translation>
    </message>
    <message>
        <source>plus usage until then</source>
        <translation>zuzüglich Nutzung bis dahin</translation>
    </message>
    <message>
        <source>After %1 refunded</source>
        <translation>Nach Abzug von %1 Erstattungen</translation>
    </message>
    <message>
        <source>After %1 disputed</source>
        <translation>Nach Abzug von %1 Rückbuchungen</translation>
    </message>
    <message>
        <source>After %1 refunded and %2 disputed</source>
        <translation>Nach Abzug von %1 Erstattungen und %2 Rückbuchungen</translation>
    </message>
    <message>
        <source>Respond by %1</source>
        <translation>Antwort bis %1</translation>
    </message>
    <message>
        <source>%1 refunded on %2</source>
        <translation>%1 erstattet am %2</translation>
    </message>
    <message>
        <source>%1 refunded</source>
        <translation>%1 erstattet</translation>
    </message>
    <message numerus="yes">
        <source>Next %n day(s)</source>
        <translation>
            <numerusform>Nächster %n Tag</numerusform>
            <numerusform>Nächste %n Tage</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Last %n day(s)</source>
        <translation>
            <numerusform>Letzter %n Tag</numerusform>
            <numerusform>Letzte %n Tage</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Next %n hour(s)</source>
        <translation>
            <numerusform>Nächste %n Stunde</numerusform>
            <numerusform>Nächste %n Stunden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Last %n hour(s)</source>
        <translation>
            <numerusform>Letzte %n Stunde</numerusform>
            <numerusform>Letzte %n Stunden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Next %n minute(s)</source>
        <translation>
            <numerusform>Nächste %n Minute</numerusform>
            <numerusform>Nächste %n Minuten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Last %n minute(s)</source>
        <translation>
            <numerusform>Letzte %n Minute</numerusform>
            <numerusform>Letzte %n Minuten</numerusform>
        </translation>
    </message>
    <message>
        <source>Up to %1</source>
        <comment>a day</comment>
        <translation>Bis %1</translation>
    </message>
    <message>
        <source>From %1 on</source>
        <translation>Ab %1</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Already past</source>
        <translation>Bereits vorbei</translation>
    </message>
    <message>
        <source>Last month</source>
        <translation>Letzter Monat</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>Dieser Monat</translation>
    </message>
    <message>
        <source>Next month</source>
        <translation>Nächster Monat</translation>
    </message>
    <message>
        <source>By the end of next month</source>
        <translation>Bis Ende nächsten Monats</translation>
    </message>
    <message>
        <source>A filter needs a name of up to %1 characters.</source>
        <translation>Ein Filter braucht einen Namen mit bis zu %1 Zeichen.</translation>
    </message>
    <message>
        <source>No filter is on, so there is nothing to save.</source>
        <translation>Es ist kein Filter aktiv, also gibt es nichts zu speichern.</translation>
    </message>
    <message>
        <source>A filter can be up to %1 characters long.</source>
        <translation>Ein Filter darf bis zu %1 Zeichen lang sein.</translation>
    </message>
    <message>
        <source>A table can have up to %1 saved filters. Remove one first.</source>
        <translation>Eine Tabelle kann bis zu %1 gespeicherte Filter haben. Entfernen Sie zuerst einen.</translation>
    </message>
    <message>
        <source>There is no saved filter “%1” for %2.</source>
        <translation>Für %2 gibt es keinen gespeicherten Filter „%1“.</translation>
    </message>
    <message>
        <source>Disputes due</source>
        <translation>Fällige Anfechtungen</translation>
    </message>
    <message>
        <source>Waiting for a response</source>
        <translation>Antwort steht aus</translation>
    </message>
    <message>
        <source>Trials ending</source>
        <translation>Endende Testphasen</translation>
    </message>
    <message>
        <source>In the next 7 days</source>
        <translation>In den nächsten 7 Tagen</translation>
    </message>
    <message>
        <source>Cards expiring</source>
        <translation>Ablaufende Karten</translation>
    </message>
    <message>
        <source>For support to look at</source>
        <translation>Vom Support zu prüfen</translation>
    </message>
    <message>
        <source>%1% of webhooks failed in the last five minutes (%2 of %3)</source>
        <translation>%1 % der Webhooks sind in den letzten fünf Minuten fehlgeschlagen (%2 von %3)</translation>
    </message>
    <message>
        <source>%1% of calls to Stripe failed in the last five minutes (%2 of %3)</source>
        <translation>%1 % der Aufrufe an Stripe sind in den letzten fünf Minuten fehlgeschlagen (%2 von %3)</translation>
    </message>
    <message>
        <source>The token&apos;s email is not an email address.</source>
        <translation>Die E-Mail im Token ist keine E-Mail-Adresse.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an event type. Write them as invoice.paid or invoice.*, with commas between.</source>
        <translation>„%1“ ist kein Ereignistyp. Schreiben Sie sie wie invoice.paid oder invoice.*, mit Kommas dazwischen.</translation>
    </message>
    <message>
        <source>The card was declined: %1.</source>
        <translation>Die Karte wurde abgelehnt: %1.</translation>
    </message>
    <message>
        <source>Your plan changes on %1.</source>
        <translation>Ihr Tarif ändert sich am %1.</translation>
    </message>
    <message>
        <source>On %1, your plan changes to %2.</source>
        <translation>Am %1 wechselt Ihr Tarif zu %2.</translation>
    </message>
    <message>
        <source>Your subscription ends on %1.</source>
        <translation>Ihr Abo endet am %1.</translation>
    </message>
    <message>
        <source>Your subscription pauses on %1.</source>
        <translation>Ihr Abo pausiert ab dem %1.</translation>
    </message>
    <message>
        <source>The pause ends on %1.</source>
        <translation>Die Pause endet am %1.</translation>
    </message>
    <message>
        <source>You have a subscription with us.</source>
        <translation>Sie haben ein Abo bei uns.</translation>
    </message>
    <message>
        <source>Your plan is %1.</source>
        <translation>Ihr Tarif ist %1.</translation>
    </message>
    <message>
        <source>It begins once its first payment has gone through.</source>
        <translation>Das Abo beginnt, sobald die erste Zahlung eingegangen ist.</translation>
    </message>
    <message>
        <source>It is paused.</source>
        <translation>Das Abo ist pausiert.</translation>
    </message>
    <message>
        <source>Your payments are paused.</source>
        <translation>Ihre Zahlungen sind pausiert.</translation>
    </message>
    <message>
        <source>Your trial runs until %1.</source>
        <translation>Ihre Testphase läuft bis zum %1.</translation>
    </message>
    <message>
        <source>A discount comes off that price.</source>
        <translation>Von diesem Preis geht ein Rabatt ab.</translation>
    </message>
    <message>
        <source>You have lifetime access to %1.</source>
        <translation>Sie haben lebenslangen Zugang zu %1.</translation>
    </message>
    <message>
        <source>You have complimentary access to %1 until %2.</source>
        <translation>Sie haben bis zum %2 kostenlosen Zugang zu %1.</translation>
    </message>
    <message>
        <source>%1 including tax</source>
        <translation>%1 inklusive Steuern</translation>
    </message>
    <message>
        <source>Your next invoice is on %1, and its amount depends on your usage.</source>
        <translation>Ihre nächste Rechnung kommt am %1, und ihr Betrag hängt von Ihrer Nutzung ab.</translation>
    </message>
    <message>
        <source>Your next invoice is on %1, and we expect it to be %2.</source>
        <translation>Ihre nächste Rechnung kommt am %1 und beträgt voraussichtlich %2.</translation>
    </message>
    <message>
        <source>Your next invoice is on %1, for %2.</source>
        <translation>Ihre nächste Rechnung kommt am %1 und beträgt %2.</translation>
    </message>
    <message>
        <source>Your payment method is %1.</source>
        <translation>Ihre Zahlungsmethode ist %1.</translation>
    </message>
    <message>
        <source>It has expired, so please update it.</source>
        <translation>Sie ist abgelaufen, bitte aktualisieren Sie sie.</translation>
    </message>
    <message>
        <source>It expires soon, so please update it.</source>
        <translation>Sie läuft bald ab, bitte aktualisieren Sie sie.</translation>
    </message>
    <message>
        <source>You have %1 of credit towards your next invoices.</source>
        <translation>Sie haben %1 Guthaben für Ihre nächsten Rechnungen.</translation>
    </message>
    <message>
        <source>We have not yet received %1 for the invoice of %2.</source>
        <translation>Für die Rechnung vom %2 haben wir %1 noch nicht erhalten.</translation>
    </message>
    <message>
        <source>Earlier invoices are open too.</source>
        <translation>Auch frühere Rechnungen sind noch offen.</translation>
    </message>
    <message>
        <source>You have no running subscription with us.</source>
        <translation>Sie haben kein laufendes Abo bei uns.</translation>
    </message>
    <message>
        <source>All that is held about the customer</source>
        <translation>Alle Daten zum Kunden</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB.</source>
        <translation>Die Datei ist größer als %1 MB.</translation>
    </message>
    <message>
        <source>%1 answered with status %2.</source>
        <translation>%1 hat mit Status %2 geantwortet.</translation>
    </message>
    <message>
        <source>Its address is not https.</source>
        <translation>Die Adresse ist nicht https.</translation>
    </message>
    <message>
        <source>What came is not a PDF.</source>
        <translation>Die Antwort ist kein PDF.</translation>
    </message>
    <message>
        <source>Its address redirects more than %1 times.</source>
        <translation>Die Adresse leitet mehr als %1-mal weiter.</translation>
    </message>
    <message>
        <source>The dispute</source>
        <translation>Die Anfechtung</translation>
    </message>
    <message>
        <source>Opened</source>
        <translation>Eröffnet</translation>
    </message>
    <message>
        <source>The customer</source>
        <translation>Der Kunde</translation>
    </message>
    <message>
        <source>The disputed payment</source>
        <translation>Die angefochtene Zahlung</translation>
    </message>
    <message>
        <source>Paid on</source>
        <translation>Bezahlt am</translation>
    </message>
    <message>
        <source>On the statement</source>
        <translation>Auf dem Kontoauszug</translation>
    </message>
    <message>
        <source>Cardholder</source>
        <translation>Karteninhaber</translation>
    </message>
    <message>
        <source>CVC check</source>
        <translation>CVC-Prüfung</translation>
    </message>
    <message>
        <source>Address check</source>
        <translation>Adressprüfung</translation>
    </message>
    <message>
        <source>Postal code check</source>
        <translation>Prüfung der Postleitzahl</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Beleg</translation>
    </message>
    <message>
        <source>What was bought</source>
        <translation>Was gekauft wurde</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>The customer&apos;s latest %1 payments</source>
        <translation>Die letzten %1 Zahlungen des Kunden</translation>
    </message>
    <message>
        <source>The customer&apos;s payments</source>
        <translation>Die Zahlungen des Kunden</translation>
    </message>
    <message>
        <source>Access today</source>
        <translation>Zugang heute</translation>
    </message>
    <message>
        <source>Usage since %1</source>
        <translation>Nutzung seit %1</translation>
    </message>
    <message>
        <source>Last used</source>
        <translation>Zuletzt genutzt</translation>
    </message>
    <message>
        <source>Timeline, its latest part</source>
        <translation>Verlauf, jüngster Teil</translation>
    </message>
    <message>
        <source>There is no dispute %1.</source>
        <translation>Es gibt keine Anfechtung %1.</translation>
    </message>
    <message>
        <source>Evidence for dispute %1</source>
        <translation>Nachweise zur Anfechtung %1</translation>
    </message>
    <message>
        <source>From our billing records, as of %1</source>
        <translation>Aus unseren Abrechnungsdaten, Stand %1</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .pdf.</source>
        <translation>Der Dateiname muss auf .pdf enden.</translation>
    </message>
    <message>
        <source>We have cancelled your subscription, and it has now ended.</source>
        <translation>Wir haben Ihr Abo gekündigt, und es ist jetzt beendet.</translation>
    </message>
    <message>
        <source>We have cancelled your subscription. You can use it until %1.</source>
        <translation>Wir haben Ihr Abo gekündigt. Sie können es bis zum %1 nutzen.</translation>
    </message>
    <message>
        <source>We have cancelled your subscription. You can use it until the end of the current period.</source>
        <translation>Wir haben Ihr Abo gekündigt. Sie können es bis zum Ende des laufenden Zeitraums nutzen.</translation>
    </message>
    <message>
        <source>We have paused your payments until %1. You keep your access.</source>
        <translation>Wir haben Ihre Zahlungen bis zum %1 pausiert. Ihr Zugang bleibt bestehen.</translation>
    </message>
    <message>
        <source>We have paused your payments. You keep your access.</source>
        <translation>Wir haben Ihre Zahlungen pausiert. Ihr Zugang bleibt bestehen.</translation>
    </message>
    <message>
        <source>We have paused your subscription until %1.</source>
        <translation>Wir haben Ihr Abo bis zum %1 pausiert.</translation>
    </message>
    <message>
        <source>We have paused your subscription. Tell us when you would like it back.</source>
        <translation>Wir haben Ihr Abo pausiert. Sagen Sie uns, wann es weitergehen soll.</translation>
    </message>
    <message>
        <source>From your next renewal, your plan will be %1.</source>
        <translation>Ab Ihrer nächsten Verlängerung ist Ihr Tarif %1.</translation>
    </message>
    <message>
        <source>Your plan will change at your next renewal.</source>
        <translation>Ihr Tarif ändert sich mit Ihrer nächsten Verlängerung.</translation>
    </message>
    <message>
        <source>We have changed your plan to %1.</source>
        <translation>Wir haben Ihren Tarif auf %1 umgestellt.</translation>
    </message>
    <message>
        <source>We have changed your plan.</source>
        <translation>Wir haben Ihren Tarif umgestellt.</translation>
    </message>
    <message>
        <source>We have added a discount to your subscription.</source>
        <translation>Wir haben Ihrem Abo einen Rabatt hinzugefügt.</translation>
    </message>
    <message>
        <source>We have accepted the dispute of your payment, so the money goes back to you through your bank.</source>
        <translation>Wir haben die Anfechtung Ihrer Zahlung akzeptiert. Sie erhalten das Geld über Ihre Bank zurück.</translation>
    </message>
    <message>
        <source>We have added the add-on to your subscription.</source>
        <translation>Wir haben Ihrem Abo das Add-on hinzugefügt.</translation>
    </message>
    <message>
        <source>You had more than one subscription, so we have cancelled the extra one.</source>
        <translation>Sie hatten mehr als ein Abo, daher haben wir das überzählige gekündigt.</translation>
    </message>
    <message>
        <source>We have added a one-off charge to your account.</source>
        <translation>Wir haben Ihrem Konto einen einmaligen Betrag berechnet.</translation>
    </message>
    <message>
        <source>We have issued a credit note for your invoice.</source>
        <translation>Wir haben zu Ihrer Rechnung eine Gutschrift ausgestellt.</translation>
    </message>
    <message>
        <source>We have called off the planned change, so your subscription stays as it is.</source>
        <translation>Wir haben die geplante Änderung zurückgenommen. Ihr Abo bleibt, wie es ist.</translation>
    </message>
    <message>
        <source>We have updated your billing details. Future invoices will show them.</source>
        <translation>Wir haben Ihre Rechnungsdaten aktualisiert. Sie erscheinen auf künftigen Rechnungen.</translation>
    </message>
    <message>
        <source>We have extended your trial until %1.</source>
        <translation>Wir haben Ihre Testphase bis zum %1 verlängert.</translation>
    </message>
    <message>
        <source>We have given you complimentary access until %1.</source>
        <translation>Wir haben Ihnen bis zum %1 kostenlosen Zugang freigeschaltet.</translation>
    </message>
    <message>
        <source>We have received your payment, and your invoice is now paid. Thank you!</source>
        <translation>Wir haben Ihre Zahlung erhalten, und Ihre Rechnung ist nun bezahlt. Vielen Dank!</translation>
    </message>
    <message>
        <source>We have moved your next billing date to %1.</source>
        <translation>Wir haben Ihren nächsten Abrechnungstermin auf den %1 verlegt.</translation>
    </message>
    <message>
        <source>We have removed the discount.</source>
        <translation>Wir haben den Rabatt entfernt.</translation>
    </message>
    <message>
        <source>We have removed the add-on from your subscription.</source>
        <translation>Wir haben das Add-on aus Ihrem Abo entfernt.</translation>
    </message>
    <message>
        <source>We have resumed your subscription.</source>
        <translation>Wir haben Ihr Abo fortgesetzt.</translation>
    </message>
    <message>
        <source>We tried your payment again, and it went through.</source>
        <translation>Wir haben Ihre Zahlung erneut versucht, und sie war erfolgreich.</translation>
    </message>
    <message>
        <source>We have emailed you the invoice.</source>
        <translation>Wir haben Ihnen die Rechnung per E-Mail geschickt.</translation>
    </message>
    <message>
        <source>We have emailed the receipt to %1.</source>
        <translation>Wir haben den Beleg an %1 geschickt.</translation>
    </message>
    <message>
        <source>We have emailed you the receipt.</source>
        <translation>Wir haben Ihnen den Beleg per E-Mail geschickt.</translation>
    </message>
    <message>
        <source>We have changed the quantity on your subscription to %1.</source>
        <translation>Wir haben die Menge in Ihrem Abo auf %1 geändert.</translation>
    </message>
    <message>
        <source>We have undone the cancellation, so your subscription carries on.</source>
        <translation>Wir haben die Kündigung zurückgenommen. Ihr Abo läuft weiter.</translation>
    </message>
    <message>
        <source>We have cancelled the invoice.</source>
        <translation>Wir haben die Rechnung storniert.</translation>
    </message>
    <message>
        <source>You will be billed %1 on %2.</source>
        <translation>Am %2 berechnen wir Ihnen %1.</translation>
    </message>
    <message>
        <source>You have been billed %1.</source>
        <translation>Wir haben Ihnen %1 berechnet.</translation>
    </message>
    <message>
        <source>We have refunded %1 to your original payment method. It usually arrives within 5 to 10 business days.</source>
        <translation>Wir haben %1 auf Ihre ursprüngliche Zahlungsmethode erstattet. Das dauert meist 5 bis 10 Werktage.</translation>
    </message>
    <message>
        <source>On %2, we will credit %1 to your account.</source>
        <translation>Am %2 schreiben wir Ihrem Konto %1 gut.</translation>
    </message>
    <message>
        <source>We have credited %1 to your account, towards your next invoices.</source>
        <translation>Wir haben Ihrem Konto %1 für Ihre nächsten Rechnungen gutgeschrieben.</translation>
    </message>
    <message>
        <source>You do not need to pay the %1.</source>
        <translation>Sie müssen die %1 nicht bezahlen.</translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln invoice(s) in %1.</source>
        <translation>
            <numerusform>%Ln Rechnung in %1 gespeichert.</numerusform>
            <numerusform>%Ln Rechnungen in %1 gespeichert.</numerusform>
        </translation>
    </message>
    <message>
        <source>This customer has no invoices.</source>
        <translation>Dieser Kunde hat keine Rechnungen.</translation>
    </message>
    <message>
        <source>No invoice was saved.</source>
        <translation>Es wurde keine Rechnung gespeichert.</translation>
    </message>
    <message>
        <source>%1 was not saved: %2</source>
        <translation>%1 wurde nicht gespeichert: %2</translation>
    </message>
    <message>
        <source>Cannot write to the folder %1.</source>
        <translation>In den Ordner %1 kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>Stripe has no PDF of it.</source>
        <translation>Stripe hat kein PDF davon.</translation>
    </message>
    <message>
        <source>The customer&apos;s invoices</source>
        <translation>Die Rechnungen des Kunden</translation>
    </message>
    <message>
        <source>Hello,</source>
        <translation>Guten Tag,</translation>
    </message>
    <message>
        <source>Hello %1,</source>
        <translation>Guten Tag %1,</translation>
    </message>
    <message>
        <source>If you have any questions, just reply to this message.</source>
        <translation>Bei Fragen antworten Sie einfach auf diese Nachricht.</translation>
    </message>
    <message>
        <source>A discount is shown without its code.</source>
        <translation>Ein Rabatt wird ohne seinen Code angezeigt.</translation>
    </message>
    <message>
        <source>A card is known only from its last payment.</source>
        <translation>Eine Karte ist nur aus ihrer letzten Zahlung bekannt.</translation>
    </message>
    <message>
        <source>A new user cannot check out, no customer can be edited or deleted, and no balance credited.</source>
        <translation>Ein neuer Nutzer kann nicht kaufen, kein Kunde kann bearbeitet oder gelöscht und kein Guthaben gutgeschrieben werden.</translation>
    </message>
    <message>
        <source>No one-off charge can be made, no payment retried, and no invoice sent, marked as paid, voided or written off.</source>
        <translation>Es kann nicht einmalig belastet, keine Zahlung wiederholt und keine Rechnung gesendet, als bezahlt markiert, storniert oder abgeschrieben werden.</translation>
    </message>
    <message>
        <source>Nothing can be refunded, and no receipt sent.</source>
        <translation>Nichts kann erstattet und kein Beleg gesendet werden.</translation>
    </message>
    <message>
        <source>No discount can be made for one customer.</source>
        <translation>Für einen einzelnen Kunden kann kein Rabatt angelegt werden.</translation>
    </message>
    <message>
        <source>No dispute can be accepted.</source>
        <translation>Keine Anfechtung kann akzeptiert werden.</translation>
    </message>
    <message>
        <source>In the status, %1 is not a single value. Give the path to the tier.</source>
        <translation>Im Status ist %1 kein einzelner Wert. Geben Sie den Pfad zur Stufe an.</translation>
    </message>
    <message>
        <source>That is not a tier, plan or price of %1. Check the status path, or the app&apos;s tiers.</source>
        <translation>Das ist keine Stufe, kein Tarif und kein Preis von %1. Prüfen Sie den Statuspfad oder die Stufen der App.</translation>
    </message>
    <message>
        <source>%1 has not been synced</source>
        <translation>%1 wurde nicht synchronisiert</translation>
    </message>
    <message>
        <source>The amount has not been synced</source>
        <translation>Der Betrag wurde nicht synchronisiert</translation>
    </message>
    <message>
        <source>Verified</source>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>Ungültig</translation>
    </message>
    <message>
        <source>To the balance</source>
        <translation>Auf das Guthaben</translation>
    </message>
    <message>
        <source>Payments are paused</source>
        <translation>Zahlungen sind pausiert</translation>
    </message>
    <message>
        <source>Will not renew</source>
        <translation>Wird nicht verlängert</translation>
    </message>
    <message>
        <source>The trial ends %1</source>
        <translation>Die Testphase endet am %1</translation>
    </message>
    <message>
        <source>Renews %1</source>
        <translation>Verlängert sich am %1</translation>
    </message>
    <message>
        <source>Owes</source>
        <translation>Schuldet</translation>
    </message>
    <message>
        <source>No notes.</source>
        <translation>Keine Notizen.</translation>
    </message>
    <message>
        <source>Other objects name this customer, but Stripe has not sent it yet.</source>
        <translation>Andere Objekte nennen diesen Kunden, aber Stripe hat ihn noch nicht gesendet.</translation>
    </message>
    <message>
        <source>Stripe sent only some of its lines. Refresh it from Stripe for the rest.</source>
        <translation>Stripe hat nur einen Teil der Positionen gesendet. Aktualisieren Sie sie von Stripe, um den Rest zu sehen.</translation>
    </message>
    <message>
        <source>%1 was paid</source>
        <translation>%1 wurden bezahlt</translation>
    </message>
    <message>
        <source>%1 is still clearing</source>
        <translation>%1 werden noch eingezogen</translation>
    </message>
    <message>
        <source>%1 was declined</source>
        <translation>%1 wurden abgelehnt</translation>
    </message>
    <message>
        <source>%1 was paid, and partly refunded</source>
        <translation>%1 wurden bezahlt und teilweise erstattet</translation>
    </message>
    <message>
        <source>%1 was paid, and refunded</source>
        <translation>%1 wurden bezahlt und erstattet</translation>
    </message>
    <message>
        <source>%1 is disputed</source>
        <translation>%1 sind angefochten</translation>
    </message>
    <message>
        <source>The bank allows no response</source>
        <translation>Die Bank lässt keine Antwort zu</translation>
    </message>
    <message>
        <source>Save the evidence and respond in Stripe&apos;s Dashboard, or accept the dispute.</source>
        <translation>Speichern Sie die Nachweise und antworten Sie im Stripe-Dashboard, oder akzeptieren Sie die Anfechtung.</translation>
    </message>
    <message>
        <source>The bank is reviewing the evidence</source>
        <translation>Die Bank prüft die Nachweise</translation>
    </message>
    <message>
        <source>%1 went back to the customer</source>
        <translation>%1 gingen an den Kunden zurück</translation>
    </message>
    <message>
        <source>You keep %1</source>
        <translation>Sie behalten %1</translation>
    </message>
    <message>
        <source>The bank&apos;s reason</source>
        <translation>Grund der Bank</translation>
    </message>
    <message>
        <source>Still subscribed</source>
        <translation>Abo läuft noch</translation>
    </message>
    <message>
        <source>Expires</source>
        <translation>Gültig bis</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Stripe has not sent this yet.</source>
        <translation>Stripe hat dies noch nicht gesendet.</translation>
    </message>
    <message>
        <source>Open it at %1. If the link has expired, refresh the invoice from Stripe.</source>
        <translation>Bei %1 öffnen. Ist der Link abgelaufen, aktualisieren Sie die Rechnung von Stripe.</translation>
    </message>
    <message>
        <source>Only your team sees it. Ctrl+Enter adds it.</source>
        <translation>Nur Ihr Team sieht sie. Strg+Eingabe fügt sie hinzu.</translation>
    </message>
    <message>
        <source>Write the note first</source>
        <translation>Schreiben Sie zuerst die Notiz</translation>
    </message>
    <message>
        <source>Select a customer, or a heading for all of its kind.</source>
        <translation>Wählen Sie einen Kunden, oder eine Überschrift für alle ihrer Art.</translation>
    </message>
    <message>
        <source>Missed webhooks</source>
        <translation>Verpasste Webhooks</translation>
    </message>
    <message>
        <source>For each of the %L1 selected</source>
        <translation>Für alle %L1 ausgewählten, jeweils einzeln</translation>
    </message>
    <message>
        <source>Everyone on the old price moves at their renewal, except founders.</source>
        <translation>Alle mit dem alten Preis wechseln zu ihrer Verlängerung, außer Gründer.</translation>
    </message>
    <message>
        <source>Leave the rest</source>
        <translation>Rest belassen</translation>
    </message>
    <message>
        <source>Those who were moved stay moved, and Billhook stops offering to go on</source>
        <translation>Wer umgestellt wurde, bleibt es, und Billhook bietet die Fortsetzung nicht mehr an</translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln subscription(s)</source>
        <translation>
            <numerusform>%Ln Abo umstellen</numerusform>
            <numerusform>%Ln Abos umstellen</numerusform>
        </translation>
    </message>
    <message>
        <source>Left out: %L1 · %2</source>
        <translation>Ausgelassen: %L1 · %2</translation>
    </message>
    <message>
        <source>A move to a new price was interrupted</source>
        <translation>Eine Umstellung auf einen neuen Preis wurde unterbrochen</translation>
    </message>
    <message>
        <source>You can go on with it on the Subscriptions page.</source>
        <translation>Sie können sie auf der Seite „Abos“ fortsetzen.</translation>
    </message>
    <message>
        <source>New price…</source>
        <translation>Neuer Preis…</translation>
    </message>
    <message>
        <source>Go on with the new price…</source>
        <translation>Umstellung fortsetzen…</translation>
    </message>
    <message>
        <source>Billhook manual</source>
        <translation>Billhook-Handbuch</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Auf dieser Seite suchen</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>No changes yet</source>
        <translation>Noch keine Änderungen</translation>
    </message>
    <message>
        <source>No disputes</source>
        <translation>Keine Anfechtungen</translation>
    </message>
    <message>
        <source>When a customer&apos;s bank takes a payment back, it shows here with its deadline.</source>
        <translation>Wenn die Bank eines Kunden eine Zahlung zurückholt, erscheint sie hier mit ihrer Frist.</translation>
    </message>
    <message>
        <source>Disputes</source>
        <translation>Anfechtungen</translation>
    </message>
    <message>
        <source>No open findings</source>
        <translation>Keine offenen Befunde</translation>
    </message>
    <message>
        <source>Waiting for support</source>
        <translation>Wartet auf den Support</translation>
    </message>
    <message>
        <source>No payments yet</source>
        <translation>Noch keine Zahlungen</translation>
    </message>
    <message>
        <source>This computer&apos;s (%1)</source>
        <translation>Die dieses Computers (%1)</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>For the times that you see and export. Reports have a zone of their own, so this changes no figure.</source>
        <translation>Für die Zeiten, die Sie sehen und exportieren. Berichte haben eine eigene Zone, daher ändert das keine Zahl.</translation>
    </message>
    <message>
        <source>The status bar has the last cause.</source>
        <translation>Die Statusleiste nennt die letzte Ursache.</translation>
    </message>
    <message>
        <source>Live mode: real customers and real money</source>
        <translation>Live-Modus: echte Kunden und echtes Geld</translation>
    </message>
    <message>
        <source>Link copied</source>
        <translation>Link kopiert</translation>
    </message>
    <message>
        <source>Suggested fix</source>
        <translation>Vorgeschlagene Maßnahme</translation>
    </message>
    <message>
        <source>Fix the selected rows…</source>
        <translation>Ausgewählte Zeilen bearbeiten…</translation>
    </message>
    <message>
        <source>Open the customer page</source>
        <translation>Kundenseite öffnen</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Show these pages</source>
        <translation>Diese Seiten zeigen</translation>
    </message>
    <message>
        <source>Hide these pages</source>
        <translation>Diese Seiten ausblenden</translation>
    </message>
    <message>
        <source>Choose a folder for the invoices</source>
        <translation>Ordner für die Rechnungen wählen</translation>
    </message>
    <message>
        <source>Save invoices…</source>
        <translation>Rechnungen speichern…</translation>
    </message>
    <message>
        <source>Save all their data…</source>
        <translation>Alle Kundendaten speichern…</translation>
    </message>
    <message>
        <source>The filter was taken off</source>
        <translation>Der Filter wurde aufgehoben</translation>
    </message>
    <message>
        <source>Apply filter</source>
        <translation>Filter anwenden</translation>
    </message>
    <message>
        <source>Save this filter</source>
        <translation>Diesen Filter speichern</translation>
    </message>
    <message>
        <source>Everyone in this workspace can use it. It replaces a filter of the same name, and the search is not saved.</source>
        <translation>Alle in diesem Arbeitsbereich können ihn nutzen. Er ersetzt einen gleichnamigen Filter, und die Suche wird nicht gespeichert.</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Gesamte Zeit</translation>
    </message>
    <message>
        <source>Between…</source>
        <translation>Zwischen…</translation>
    </message>
    <message>
        <source>Save this filter…</source>
        <translation>Diesen Filter speichern…</translation>
    </message>
    <message>
        <source>The filter “%1” is removed for everyone in this workspace.</source>
        <translation>Der Filter „%1“ wird für alle in diesem Arbeitsbereich entfernt.</translation>
    </message>
    <message>
        <source>Remove filter</source>
        <translation>Filter entfernen</translation>
    </message>
    <message>
        <source>Take this filter off</source>
        <translation>Diesen Filter aufheben</translation>
    </message>
    <message>
        <source>Draft invoice created</source>
        <translation>Rechnungsentwurf erstellt</translation>
    </message>
    <message>
        <source>This was done before. I mean to do it again.</source>
        <translation>Das wurde schon einmal getan. Ich möchte es noch einmal tun.</translation>
    </message>
    <message>
        <source>%1 each</source>
        <translation>je %1</translation>
    </message>
    <message>
        <source>That leaves out %L1, for which no amount is known beforehand.</source>
        <translation>Nicht enthalten: %L1, deren Betrag vorab nicht bekannt ist.</translation>
    </message>
    <message>
        <source>Your payment of %1 for the invoice of %2 is on its way to us.</source>
        <translation>Ihre Zahlung von %1 für die Rechnung vom %2 ist auf dem Weg zu uns.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::AppForm</name>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Add a tier</source>
        <translation>Stufe hinzufügen</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Founder price</source>
        <translation>Gründerpreis</translation>
    </message>
    <message>
        <source>Spots</source>
        <translation>Plätze</translation>
    </message>
    <message>
        <source>Add a plan</source>
        <translation>Tarif hinzufügen</translation>
    </message>
    <message>
        <source>App</source>
        <translation>App</translation>
    </message>
    <message>
        <source>Letters, digits, _ and -</source>
        <translation>Buchstaben, Ziffern, _ und -</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Other origins</source>
        <translation>Weitere Origins</translation>
    </message>
    <message>
        <source>That may call the API and be returned to, with commas between</source>
        <translation>Für API-Aufrufe und als Rücksprungziel erlaubt, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Days of grace</source>
        <translation>Kulanztage</translation>
    </message>
    <message>
        <source>After a failed renewal. Empty for as long as Stripe retries</source>
        <translation>Nach fehlgeschlagener Verlängerung. Leer: solange Stripe es erneut versucht</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>From the lowest to the highest. The first is the free one.</source>
        <translation>Von der niedrigsten zur höchsten. Die erste ist die kostenlose.</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Tarife</translation>
    </message>
    <message>
        <source>Founder codes</source>
        <translation>Gründercodes</translation>
    </message>
    <message>
        <source>A valid code selects a plan&apos;s founder price.</source>
        <translation>Mit gültigem Code gilt der Gründerpreis des Tarifs.</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Codes</translation>
    </message>
    <message>
        <source>With commas between</source>
        <translation>Durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Valid through</source>
        <translation>Gültig bis</translation>
    </message>
    <message>
        <source>A day in UTC, such as 2027-06-30. Empty for no end</source>
        <translation>Ein Tag in UTC, z. B. 2027-06-30. Leer: unbefristet</translation>
    </message>
    <message>
        <source>The days of grace must be a whole number.</source>
        <translation>Die Kulanztage müssen eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>Founders: %1</source>
        <translation>Gründer: %1</translation>
    </message>
    <message>
        <source>Spots left: %1</source>
        <translation>Freie Plätze: %1</translation>
    </message>
    <message>
        <source>No longer sold: %1</source>
        <translation>Nicht mehr im Verkauf: %1</translation>
    </message>
    <message>
        <source>Price or lookup key</source>
        <translation>Preis oder Lookup-Key</translation>
    </message>
    <message>
        <source>Per unit</source>
        <translation>Pro Einheit</translation>
    </message>
    <message>
        <source>User id is in</source>
        <translation>Nutzer-ID steht in</translation>
    </message>
    <message>
        <source>Products with no tier</source>
        <translation>Produkte ohne Stufe</translation>
    </message>
    <message>
        <source>Ids of add-ons and other goods, with commas between</source>
        <translation>IDs von Add-ons und anderen Waren, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Funktionen</translation>
    </message>
    <message>
        <source>What each tier unlocks: a number, Yes or No, or a word. Your app reads them by name.</source>
        <translation>Was jede Stufe freischaltet: eine Zahl, Ja oder Nein oder ein Wort. Ihre App liest sie über den Namen.</translation>
    </message>
    <message>
        <source>A one-time price makes a lifetime plan. Per unit names the features that are multiplied by the quantity. A price that you replace still gives its tier to those who pay it.</source>
        <translation>Ein einmaliger Preis ergibt einen lebenslangen Tarif. Pro Einheit nennt die Funktionen, die mit der Menge vervielfacht werden. Ein ersetzter Preis gibt denen, die ihn zahlen, weiter seine Stufe.</translation>
    </message>
    <message>
        <source>Tax at checkout</source>
        <translation>Steuer im Checkout</translation>
    </message>
    <message>
        <source>Add tax automatically, with Stripe Tax</source>
        <translation>Steuer automatisch hinzufügen, mit Stripe Tax</translation>
    </message>
    <message>
        <source>Let businesses enter their tax id</source>
        <translation>Unternehmen ihre Steuer-ID eingeben lassen</translation>
    </message>
    <message>
        <source>No metadata key</source>
        <translation>Kein Metadaten-Schlüssel</translation>
    </message>
</context>
<context>
    <name>billhook::ui::AppSecretCard</name>
    <message>
        <source>The new secret</source>
        <translation>Das neue Secret</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>Secret</translation>
    </message>
    <message>
        <source>The app&apos;s server signs its requests to the billing API with it.</source>
        <translation>Damit signiert der Server der App seine Anfragen an die Abrechnungs-API.</translation>
    </message>
    <message>
        <source>The app&apos;s server is refused from now until it has the new secret.</source>
        <translation>Der Server der App wird ab jetzt abgelehnt, bis er das neue Secret hat.</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Erneuern</translation>
    </message>
    <message>
        <source>It has none yet, so only users&apos; tokens work.</source>
        <translation>Sie hat noch keines, daher funktionieren nur Nutzer-Tokens.</translation>
    </message>
    <message>
        <source>Rotate the secret…</source>
        <translation>Secret erneuern…</translation>
    </message>
    <message>
        <source>Make a secret</source>
        <translation>Secret erzeugen</translation>
    </message>
    <message>
        <source>Copy it to the app&apos;s server now. It is not shown again.</source>
        <translation>Kopieren Sie es jetzt auf den Server der App. Es wird nicht erneut angezeigt.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::AttentionList</name>
    <message>
        <source>Open the dispute</source>
        <translation>Anfechtung öffnen</translation>
    </message>
    <message>
        <source>Open the invoice</source>
        <translation>Rechnung öffnen</translation>
    </message>
    <message>
        <source>Fix it</source>
        <translation>Beheben</translation>
    </message>
</context>
<context>
    <name>billhook::ui::BusinessTiles</name>
    <message>
        <source>MRR</source>
        <translation>MRR</translation>
    </message>
    <message>
        <source>Subscribers</source>
        <translation>Abonnenten</translation>
    </message>
    <message>
        <source>Customer churn</source>
        <translation>Kundenabwanderung</translation>
    </message>
    <message>
        <source>%1%2 this month</source>
        <translation>%1%2 in diesem Monat</translation>
    </message>
    <message>
        <source>No subscription yet</source>
        <translation>Noch kein Abo</translation>
    </message>
    <message numerus="yes">
        <source>%Ln subscription(s)</source>
        <translation>
            <numerusform>%Ln Abo</numerusform>
            <numerusform>%Ln Abos</numerusform>
        </translation>
    </message>
    <message>
        <source>A day or more past due</source>
        <translation>Mind. einen Tag überfällig</translation>
    </message>
    <message>
        <source>Past due</source>
        <translation>Überfällig</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ColumnsMenu</name>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Sortieren nach</translation>
    </message>
    <message>
        <source>Reset columns</source>
        <translation>Spalten zurücksetzen</translation>
    </message>
</context>
<context>
    <name>billhook::ui::CustomerFigures</name>
    <message>
        <source>Plan</source>
        <translation>Tarif</translation>
    </message>
    <message>
        <source>Next invoice</source>
        <translation>Nächste Rechnung</translation>
    </message>
    <message>
        <source>Pays with</source>
        <translation>Zahlt mit</translation>
    </message>
    <message>
        <source>Net paid</source>
        <translation>Netto bezahlt</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Noch nichts</translation>
    </message>
    <message>
        <source>Invoice</source>
        <translation>Rechnung</translation>
    </message>
    <message>
        <source>Stripe emails each one, and charges no card</source>
        <translation>Stripe sendet jede per E-Mail und belastet keine Karte</translation>
    </message>
    <message>
        <source>No card known</source>
        <translation>Keine Karte bekannt</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no next invoice</comment>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>An estimate</source>
        <translation>Eine Schätzung</translation>
    </message>
    <message>
        <source>An estimate, since there is no Stripe key</source>
        <translation>Eine Schätzung, da kein Stripe-Schlüssel vorliegt</translation>
    </message>
    <message>
        <source>An estimate. %1</source>
        <translation>Eine Schätzung. %1</translation>
    </message>
</context>
<context>
    <name>billhook::ui::CustomerHeading</name>
    <message>
        <source>Open in Stripe</source>
        <translation>In Stripe öffnen</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Link kopieren</translation>
    </message>
    <message>
        <source>Copy reply</source>
        <translation>Antwort kopieren</translation>
    </message>
    <message>
        <source>customer since %1</source>
        <translation>Kunde seit %1</translation>
    </message>
    <message>
        <source>Reply copied</source>
        <translation>Antwort kopiert</translation>
    </message>
</context>
<context>
    <name>billhook::ui::CustomerPage</name>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Wird geladen…</translation>
    </message>
    <message>
        <source>There is no customer %1.</source>
        <translation>Es gibt keinen Kunden %1.</translation>
    </message>
    <message>
        <source>This cannot be shown</source>
        <translation>Anzeige nicht möglich</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
</context>
<context>
    <name>billhook::ui::CustomerSidePanel</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Lately</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
</context>
<context>
    <name>billhook::ui::CustomerTabs</name>
    <message>
        <source>Method</source>
        <translation>Zahlungsart</translation>
    </message>
    <message>
        <source>Invoice</source>
        <translation>Rechnung</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Zahlungen</translation>
    </message>
    <message>
        <source>Invoices</source>
        <translation>Rechnungen</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>Gutschriften</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Funktionen</translation>
    </message>
    <message>
        <source>JSON</source>
        <translation>JSON</translation>
    </message>
    <message>
        <source>None yet.</source>
        <translation>Noch keine.</translation>
    </message>
    <message>
        <source>These are the newest. The Payments and Invoices pages have all of them.</source>
        <translation>Dies sind die neuesten. Die Seiten Zahlungen und Rechnungen enthalten alle.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::DayField</name>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>JJJJ-MM-TT</translation>
    </message>
    <message>
        <source>The start of that day, in %1</source>
        <translation>Der Beginn dieses Tages, in %1</translation>
    </message>
    <message>
        <source>Pick a day</source>
        <translation>Tag wählen</translation>
    </message>
</context>
<context>
    <name>billhook::ui::DetailPane</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>Eckdaten</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Wird geladen…</translation>
    </message>
    <message>
        <source>This cannot be shown</source>
        <translation>Anzeige nicht möglich</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message numerus="yes">
        <source>See the %Ln other(s) that this happened to</source>
        <translation>
            <numerusform>%Ln weiteren Betroffenen anzeigen</numerusform>
            <numerusform>%Ln weitere Betroffene anzeigen</numerusform>
        </translation>
    </message>
    <message>
        <source>Stripe&apos;s Dashboard has no page for this</source>
        <translation>Dafür gibt es im Stripe-Dashboard keine Seite</translation>
    </message>
    <message>
        <source>Not in this workspace</source>
        <translation>Nicht in diesem Arbeitsbereich</translation>
    </message>
    <message>
        <source>Read it from Stripe…</source>
        <translation>Von Stripe lesen…</translation>
    </message>
    <message>
        <source>JSON</source>
        <translation>JSON</translation>
    </message>
    <message>
        <source>Open in Stripe</source>
        <translation>In Stripe öffnen</translation>
    </message>
    <message>
        <source>Copy id</source>
        <translation>ID kopieren</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Link kopieren</translation>
    </message>
    <message>
        <source>Stripe has not sent %1 yet. It will show here as soon as it does.</source>
        <translation>Stripe hat %1 noch nicht gesendet. Es erscheint hier, sobald das geschieht.</translation>
    </message>
    <message>
        <source>Open the customer page</source>
        <translation>Kundenseite öffnen</translation>
    </message>
</context>
<context>
    <name>billhook::ui::DisputeActions</name>
    <message>
        <source>Respond in Stripe</source>
        <translation>In Stripe antworten</translation>
    </message>
    <message>
        <source>Save evidence…</source>
        <translation>Nachweise speichern…</translation>
    </message>
    <message>
        <source>Stripe&apos;s Dashboard has no page for this</source>
        <translation>Dafür gibt es im Stripe-Dashboard keine Seite</translation>
    </message>
</context>
<context>
    <name>billhook::ui::EventFilters</name>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Hold the list still. Events are still taken and forwarded.</source>
        <translation>Hält die Liste an. Ereignisse werden weiter angenommen und weitergeleitet.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Any type</source>
        <translation>Alle Typen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Gesamte Zeit</translation>
    </message>
    <message>
        <source>Last 15 minutes</source>
        <translation>Letzte 15 Minuten</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Letzte Stunde</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>Letzte 24 Stunden</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Letzte 7 Tage</translation>
    </message>
    <message>
        <source>Between…</source>
        <translation>Zwischen…</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>Resume (%1 new)</source>
        <translation>Weiter (%1 neu)</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Weiter</translation>
    </message>
</context>
<context>
    <name>billhook::ui::FeaturesEditor</name>
    <message>
        <source>Add a feature</source>
        <translation>Funktion hinzufügen</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>The feature in row %1 needs a name of its own.</source>
        <translation>Die Funktion in Zeile %1 braucht einen eigenen Namen.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::FilterBar</name>
    <message>
        <source>App</source>
        <translation>App</translation>
    </message>
    <message>
        <source>All apps</source>
        <translation>Alle Apps</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
</context>
<context>
    <name>billhook::ui::FindingsTree</name>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>Billhook&apos;s value</source>
        <translation>Wert in Billhook</translation>
    </message>
    <message>
        <source>The other value</source>
        <translation>Anderer Wert</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>Fix all…</source>
        <translation>Alle beheben…</translation>
    </message>
    <message>
        <source>Fix…</source>
        <translation>Beheben…</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Und %1 mehr.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln customer(s) listed above also had this.</source>
        <translation>
            <numerusform>%Ln oben genannter Kunde hatte das auch.</numerusform>
            <numerusform>%Ln oben genannte Kunden hatten das auch.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>billhook::ui::FixMenus</name>
    <message>
        <source>Subscription</source>
        <translation>Abo</translation>
    </message>
    <message>
        <source>Billing</source>
        <translation>Abrechnung</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Konto</translation>
    </message>
</context>
<context>
    <name>billhook::ui::InvoiceFilters</name>
    <message>
        <source>Any month</source>
        <translation>Alle Monate</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Any review</source>
        <translation>Jeder Prüfstatus</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>Zu prüfen</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Geprüft</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Beanstandet</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>Ausnahmen</translation>
    </message>
    <message>
        <source>The first amount is more than the second.</source>
        <translation>Der erste Betrag ist größer als der zweite.</translation>
    </message>
    <message>
        <source>“%1” is not applied. Write it as in %2.</source>
        <translation>„%1“ wird nicht angewendet. Schreiben Sie es wie %2.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::JsonTree</name>
    <message>
        <source>Find a key or value</source>
        <translation>Schlüssel oder Wert suchen</translation>
    </message>
    <message>
        <source>JSON</source>
        <translation>JSON</translation>
    </message>
    <message>
        <source>Copy JSON</source>
        <translation>JSON kopieren</translation>
    </message>
    <message>
        <source>Copy value</source>
        <translation>Wert kopieren</translation>
    </message>
    <message>
        <source>Copy path</source>
        <translation>Pfad kopieren</translation>
    </message>
    <message numerus="yes">
        <source>%Ln match(es).</source>
        <translation>
            <numerusform>%Ln Treffer.</numerusform>
            <numerusform>%Ln Treffer.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is too large to show whole. Copy JSON has it all.</source>
        <translation>Zu groß für die ganze Anzeige. „JSON kopieren“ liefert alles.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::Launcher</name>
    <message>
        <source>That workspace cannot be opened</source>
        <translation>Dieser Arbeitsbereich lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>The demo was not reset</source>
        <translation>Die Demo wurde nicht zurückgesetzt</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ListenerControl</name>
    <message>
        <source>Not listening</source>
        <translation>Kein Empfang</translation>
    </message>
    <message>
        <source>Starting the listener</source>
        <translation>Listener startet</translation>
    </message>
    <message>
        <source>Listening on 127.0.0.1:%1</source>
        <translation>Empfang auf 127.0.0.1:%1</translation>
    </message>
    <message>
        <source>No signing secret is set, so every delivery is refused.</source>
        <translation>Es ist kein Signatur-Secret gesetzt, daher wird jede Zustellung abgelehnt.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::MainWindow</name>
    <message>
        <source>%1 - Billhook</source>
        <translation>%1 – Billhook</translation>
    </message>
    <message>
        <source>Your changes on %1 are not saved.</source>
        <translation>Ihre Änderungen unter %1 sind nicht gespeichert.</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>The link was not opened</source>
        <translation>Der Link wurde nicht geöffnet</translation>
    </message>
    <message>
        <source>No other page has a match either</source>
        <translation>Auch keine andere Seite hat einen Treffer</translation>
    </message>
</context>
<context>
    <name>billhook::ui::NoticeBar</name>
    <message>
        <source>Copy the whole message</source>
        <translation>Ganze Meldung kopieren</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Copy this message to read the rest.</source>
        <translation>Kopieren Sie diese Meldung, um den Rest zu lesen.</translation>
    </message>
    <message>
        <source>Copy reply</source>
        <translation>Antwort kopieren</translation>
    </message>
    <message>
        <source>The reply is on the clipboard.</source>
        <translation>Die Antwort ist in der Zwischenablage.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::OptionForm</name>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>%1: there is none to choose.</source>
        <translation>%1: Es steht nichts zur Auswahl.</translation>
    </message>
    <message>
        <source>%1: fill this in to see the preview.</source>
        <translation>%1: Für die Vorschau bitte ausfüllen.</translation>
    </message>
    <message>
        <source>Write the amount as in %1, with no separator of thousands.</source>
        <translation>Schreiben Sie den Betrag wie %1, ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>%1: choose to see the preview.</source>
        <translation>%1: Wählen Sie etwas aus, um die Vorschau zu sehen.</translation>
    </message>
    <message>
        <source>Change something to see the preview.</source>
        <translation>Ändern Sie etwas, um die Vorschau zu sehen.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::PlanCards</name>
    <message>
        <source>Subscriptions</source>
        <translation>Abos</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Resume now</source>
        <translation>Jetzt fortsetzen</translation>
    </message>
    <message>
        <source>Scheduled: %1</source>
        <translation>Geplant: %1</translation>
    </message>
    <message>
        <source>Discount: %1</source>
        <translation>Rabatt: %1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Change plan…</source>
        <translation>Tarif ändern…</translation>
    </message>
    <message>
        <source>Why this access?</source>
        <translation>Warum dieser Zugriff?</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
</context>
<context>
    <name>billhook::ui::PriceTrial</name>
    <message>
        <source>Plan</source>
        <translation>Tarif</translation>
    </message>
    <message>
        <source>Founder code</source>
        <translation>Gründercode</translation>
    </message>
    <message>
        <source>Try a price</source>
        <translation>Preis testen</translation>
    </message>
    <message>
        <source>What a checkout would charge now, by the saved settings.</source>
        <translation>Was ein Checkout mit den gespeicherten Einstellungen jetzt berechnen würde.</translation>
    </message>
    <message>
        <source>It cannot be bought</source>
        <translation>Kauf nicht möglich</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ProductRows</name>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Paying customers</source>
        <translation>Zahlende Kunden</translation>
    </message>
    <message>
        <source>App</source>
        <translation>App</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>No tier</source>
        <translation>Keine Stufe</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>%1 gives a tier</source>
        <translation>%1 gibt eine Stufe</translation>
    </message>
    <message>
        <source>App of %1</source>
        <translation>App von %1</translation>
    </message>
    <message>
        <source>Tier of %1</source>
        <translation>Stufe von %1</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ProgressIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ReportView</name>
    <message>
        <source>There are none.</source>
        <translation>Es gibt keine.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::RowsEditor</name>
    <message>
        <source>%1 in row %2</source>
        <translation>%1 in Zeile %2</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ScenarioCard</name>
    <message>
        <source>Play the next step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>Play to the end</source>
        <translation>Bis zum Ende</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>Play one user&apos;s story. Its events go to your endpoints, and a step that waits moves the clock.</source>
        <translation>Spielen Sie die Geschichte eines Nutzers ab. Die Ereignisse gehen an Ihre Endpunkte, und ein Warteschritt stellt die Uhr vor.</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>App and plan</source>
        <translation>App und Tarif</translation>
    </message>
    <message>
        <source>User id</source>
        <translation>Nutzer-ID</translation>
    </message>
    <message>
        <source>A new one</source>
        <translation>Eine neue</translation>
    </message>
    <message>
        <source>Bad weather</source>
        <translation>Störungen</translation>
    </message>
    <message>
        <source>To come</source>
        <translation>Steht aus</translation>
    </message>
    <message>
        <source>The user is %1, and the customer %2.</source>
        <translation>Der Nutzer ist %1, der Kunde %2.</translation>
    </message>
    <message>
        <source>The user is %1. This workspace is not connected to the sandbox, so it does not get these events.</source>
        <translation>Der Nutzer ist %1. Dieser Arbeitsbereich ist nicht mit der Sandbox verbunden und erhält diese Ereignisse daher nicht.</translation>
    </message>
    <message>
        <source>Some files are not scenarios</source>
        <translation>Einige Dateien sind keine Szenarien</translation>
    </message>
</context>
<context>
    <name>billhook::ui::ScopeBar</name>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>App</source>
        <translation>App</translation>
    </message>
    <message>
        <source>All apps</source>
        <translation>Alle Apps</translation>
    </message>
    <message>
        <source>Reports and their months use this time zone, whichever the rest of the window uses</source>
        <translation>Berichte und ihre Monate nutzen diese Zeitzone, gleich welche der Rest des Fensters nutzt</translation>
    </message>
    <message>
        <source>Months in</source>
        <translation>Monate in</translation>
    </message>
</context>
<context>
    <name>billhook::ui::SearchBox</name>
    <message>
        <source>Clear the search</source>
        <translation>Suche leeren</translation>
    </message>
    <message>
        <source>Search by name, email, last four digits, amount, date, ticket, invoice number or id</source>
        <translation>Nach Name, E-Mail, letzten vier Ziffern, Betrag, Datum, Ticket, Rechnungsnummer oder ID suchen</translation>
    </message>
</context>
<context>
    <name>billhook::ui::Session</name>
    <message>
        <source>Work in the background has stopped</source>
        <translation>Die Arbeit im Hintergrund wurde gestoppt</translation>
    </message>
    <message>
        <source>Not connected to Stripe</source>
        <translation>Nicht mit Stripe verbunden</translation>
    </message>
    <message>
        <source>The sync failed</source>
        <translation>Synchronisierung fehlgeschlagen</translation>
    </message>
    <message>
        <source>The sync is paused</source>
        <translation>Synchronisierung pausiert</translation>
    </message>
    <message>
        <source>Sync now, in Settings, goes on from where it stopped.</source>
        <translation>„Synchronisieren“ in den Einstellungen setzt an derselben Stelle fort.</translation>
    </message>
    <message>
        <source>Not synced yet</source>
        <translation>Noch nicht synchronisiert</translation>
    </message>
    <message>
        <source>Synced in part, %1</source>
        <translation>Teils synchronisiert: %1</translation>
    </message>
    <message>
        <source>Synced %1</source>
        <translation>Synchronisiert: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln finding(s) open.</source>
        <translation>
            <numerusform>%Ln Befund offen.</numerusform>
            <numerusform>%Ln Befunde offen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not everything could be checked.</source>
        <translation>Nicht alles konnte geprüft werden.</translation>
    </message>
    <message>
        <source>Reconciled.</source>
        <translation>Abgeglichen.</translation>
    </message>
    <message>
        <source>Reconciled without Stripe, since there is no key.</source>
        <translation>Ohne Stripe abgeglichen, da es keinen Schlüssel gibt.</translation>
    </message>
    <message>
        <source>Reconciling</source>
        <translation>Abgleich läuft</translation>
    </message>
    <message>
        <source>Reconciling stopped</source>
        <translation>Abgleich gestoppt</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Import läuft</translation>
    </message>
    <message>
        <source>The import stopped</source>
        <translation>Import gestoppt</translation>
    </message>
    <message>
        <source>Loading apps</source>
        <translation>Apps werden geladen</translation>
    </message>
    <message>
        <source>The apps were not changed</source>
        <translation>Die Apps wurden nicht geändert</translation>
    </message>
</context>
<context>
    <name>billhook::ui::Sidebar</name>
    <message>
        <source>LIVE</source>
        <translation>LIVE</translation>
    </message>
    <message>
        <source>TEST</source>
        <translation>TEST</translation>
    </message>
</context>
<context>
    <name>billhook::ui::StatusBar</name>
    <message>
        <source>Refused: %1. The last: %2</source>
        <translation>Abgelehnt: %1. Zuletzt: %2</translation>
    </message>
    <message>
        <source>Making the demo&apos;s history</source>
        <translation>Demo-Verlauf wird erzeugt</translation>
    </message>
    <message>
        <source>Syncing</source>
        <translation>Synchronisierung läuft</translation>
    </message>
    <message>
        <source>Times in %1</source>
        <translation>Zeiten in %1</translation>
    </message>
</context>
<context>
    <name>billhook::ui::TablePage</name>
    <message>
        <source>Save these rows and columns as CSV or XLSX</source>
        <translation>Diese Zeilen und Spalten als CSV oder XLSX speichern</translation>
    </message>
    <message>
        <source>There are no rows to export</source>
        <translation>Keine Zeilen zum Exportieren</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Wird geladen…</translation>
    </message>
    <message>
        <source>This table cannot be shown</source>
        <translation>Diese Tabelle kann nicht angezeigt werden</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Send webhooks to the listener, or drop files of events on this window.</source>
        <translation>Senden Sie Webhooks an den Listener oder ziehen Sie Ereignisdateien auf dieses Fenster.</translation>
    </message>
    <message>
        <source>Open files…</source>
        <translation>Dateien öffnen…</translation>
    </message>
    <message>
        <source>Nothing here matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>A filter above is on, and may be hiding it.</source>
        <translation>Oben ist ein Filter aktiv, der Treffer verbergen könnte.</translation>
    </message>
    <message>
        <source>Clear search and filters</source>
        <translation>Suche und Filter leeren</translation>
    </message>
    <message>
        <source>Press Enter to look on the other pages.</source>
        <translation>Drücken Sie die Eingabetaste, um auf den anderen Seiten zu suchen.</translation>
    </message>
</context>
<context>
    <name>billhook::ui::UsersTableCard</name>
    <message>
        <source>Where</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>postgresql://user@host:5432/database, or an SQLite or CSV file</source>
        <translation>postgresql://user@host:5432/database oder eine SQLite- oder CSV-Datei</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Kept in the system keychain</source>
        <translation>Wird im Systemschlüsselbund gespeichert</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Only those with unusual names, as in tier=level, id=uid</source>
        <translation>Nur die mit unüblichen Namen, z. B. tier=level, id=uid</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verknüpfen</translation>
    </message>
    <message>
        <source>Allow or stop writing…</source>
        <translation>Schreibzugriff ändern…</translation>
    </message>
    <message>
        <source>Unlink…</source>
        <translation>Trennen…</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>The app&apos;s own users table</source>
        <translation>Nutzertabelle der App</translation>
    </message>
    <message>
        <source>Reconciling compares it with what each user pays for. It also says whose a customer is.</source>
        <translation>Der Abgleich vergleicht sie mit dem, wofür jeder Nutzer zahlt. Sie sagt auch, zu wem ein Kunde gehört.</translation>
    </message>
    <message>
        <source>Unlink</source>
        <translation>Trennen</translation>
    </message>
    <message numerus="yes">
        <source>The link is read-only. It has %Ln finding(s).</source>
        <translation>
            <numerusform>Die Verknüpfung ist schreibgeschützt. Es gibt %Ln Befund.</numerusform>
            <numerusform>Die Verknüpfung ist schreibgeschützt. Es gibt %Ln Befunde.</numerusform>
        </translation>
    </message>
    <message>
        <source>Reading the table…</source>
        <translation>Tabelle wird gelesen…</translation>
    </message>
    <message>
        <source>It was not linked</source>
        <translation>Sie wurde nicht verknüpft</translation>
    </message>
    <message>
        <source>The table is no longer compared or written to. A customer that only the table ties to a user is then not linked to one.</source>
        <translation>Die Tabelle wird nicht mehr verglichen oder beschrieben. Ein Kunde, den nur die Tabelle an einen Nutzer bindet, ist dann mit keinem verknüpft.</translation>
    </message>
</context>
</TS>
