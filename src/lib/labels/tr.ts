import type { CalendarLabels } from '../core/labels.js';

const AFTER_ONES = ['', 'e', 'ye', 'e', 'e', 'e', 'ya', 'ye', 'e', 'a'];
const AFTER_TENS = ['a', 'a', 'ye', 'a', 'a', 'ye'];

// The suffix agrees with the last number spoken, which on the full hour is the hour.
function dative(time: string): string {
	const [, hour, minute] = /(\d+)\D(\d\d)$/.exec(time) ?? [];
	const last = Number(minute) || Number(hour) || 0;
	return `${time}’${AFTER_ONES[last % 10] || AFTER_TENS[last / 10]}`;
}

/** Every label in Turkish, model-translated. */
export const tr: CalendarLabels = {
	today: 'Bugün',
	yesterday: 'Dün',
	tomorrow: 'Yarın',
	day: 'Gün',
	week: 'Hafta',
	month: 'Ay',
	year: 'Yıl',
	planner: 'Planlayıcı',
	agenda: 'Ajanda',
	now: 'şimdi',
	free: 'boş',
	allDay: 'Tüm gün',
	done: 'Tamamlanan',
	upNext: 'Sıradaki',
	until: 'kadar',
	noEvents: 'Etkinlik yok',
	nothingScheduled: 'Planlanmış bir şey yok',
	allDoneForToday: 'Bugünlük hepsi tamam',
	goToToday: 'Bugüne git',
	previousDay: 'Önceki gün',
	nextDay: 'Sonraki gün',
	previousWeek: 'Önceki hafta',
	nextWeek: 'Sonraki hafta',
	previousMonth: 'Önceki ay',
	nextMonth: 'Sonraki ay',
	previousYear: 'Önceki yıl',
	nextYear: 'Sonraki yıl',
	calendar: 'Takvim',
	period: 'Dönem',
	view: 'Görünüm',
	newEvent: 'Yeni etkinlik',
	untitled: 'Başlıksız',
	tentative: 'kesin değil',
	cancelled: 'iptal edildi',
	showLess: 'Daha az göster',
	loading: 'Yükleniyor…',
	loadFailed: 'Etkinlikler yüklenemedi.',
	saveFailed: 'Değişiklik kaydedilmedi.',
	retry: 'Yeniden dene',
	dismiss: 'Kapat',
	unavailable: 'Uygun değil',
	timeline: 'Zaman çizelgesi',
	heatmap: 'Yoğunluk',
	table: 'Tablo',
	keyboardHelp:
		'Oklarla gezinin, Enter ile açın veya oluşturun, Alt ve oklarla etkinliği taşıyın, Delete ile silin.',
	settings: 'Ayarlar',
	theme: 'Tema',
	title: 'Başlık',
	when: 'Zaman',
	duration: 'Süre',
	location: 'Konum',
	category: 'Kategori',
	busy: 'Meşgul',
	eventGone: 'Bu etkinlik artık yok.',
	offline: 'Çevrimdışı. Son kaydedilen etkinlikler gösteriliyor.',
	nMore: (n): string => `+${n} daha`,
	nEvents: (n): string => `${n} etkinlik`,
	nCompleted: (n): string => `${n} tamamlandı`,
	nEarlier: (n): string => `Öncesinde ${n}`,
	nLater: (n): string => `Sonrasında ${n}`,
	dayNOfTotal: (i, total): string => `${i}. gün / ${total}`,
	percentComplete: (p): string => `%${p} tamamlandı`,
	weekNumber: (n): string => `${n}. hf.`,
	untilTime: (time, { until }): string => `${dative(time)} ${until}`,
	freeUntil: (time, { free, until }): string => `${dative(time)} ${until} ${free}`,
	eventCreated: (title): string => `${title} oluşturuldu`,
	eventMoved: (title): string => `${title} taşındı`,
	eventChanged: (title): string => `${title} değiştirildi`,
	eventDeleted: (title): string => `${title} silindi`,
	tooShort: (length): string => `En az ${length} sürmeli`,
	tooLong: (length): string => `En fazla ${length} sürmeli`
};
