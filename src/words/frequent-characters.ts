// The characters that each script uses most, in prose and on drawings. They tell one code page from another.

/** Ukrainian and Russian letters in four bands, from the most frequent to the rarest. */
export const CYRILLIC_BY_FREQUENCY = ["оаеинтрсвлк", "мпдуіязьыб", "гчйхжшцфю", "щєїэъёґ"] as const;
export const CYRILLIC_VOWELS = "аеєиіїоуыэюяё";

const HAN_OF_ALL =
  "的一是不了在有人中大上下出要以用生到作地分成可主年同工也能子面而方多定行法所得十三之等部度力如水化高自二理起小物加量都制使本去性好合其些然前外四日形相全表各重新内正心反明原又利比或但第向道此只没解意月公系最代已通提直程果料象位入常文次品式活及特件求基流路少接知将根手角期九区放西被做必先回任取据保治造百七南至白目再切交受具信安空名称序号数材注准尺寸孔板套座盖箱柱球筒管架母栓螺圈垫承配差技深径精粗平端底型格";

export const SIMPLIFIED = `${HAN_OF_ALL}这为个国我他时来们于对会发动产种说过学经进着电现实两体机当点从业应开还因由关间线么质气条变结问无军题员设长边图则组见计论运济处规热领联转万单带类参选项错误输标备审核批编页张共例零轴销锥圆齿轮键槽钻铰盈紧压装钢铁铜铸弹簧密封油减速器总术未倒毛刺糙隙偏检验夹绳钉纹滚蜗杆泵阀壳盘环挡调整片塞视窗细`;

export const TRADITIONAL = `${HAN_OF_ALL}這為個國我他時來們於對會發動產種說過學經進著電現實兩體機當點從業應開還因由關間線麼質氣條變結問無題員設長邊圖則組見計論運處規熱領聯轉萬單帶類參選項錯誤輸標備審核批編頁張共例零軸銷錐圓齒輪鍵槽鑽鉸盈緊壓裝鋼鐵銅鑄彈簧密封油減速器總術未倒毛刺糙隙偏檢驗夾繩釘紋滾蝸桿泵閥殼盤環擋調整片塞視窗細內沒將區據稱號數註準蓋墊徑推拔斜檔案`;

export const JAPANESE = `${HAN_OF_ALL}ー々図番質個備考穴軸歯車組立仕様設計検査認処規記事項指示場時間対応実変更無効値`;

export const KOREAN =
  "이다는의에을하가고지로기서한사은도를리자대어인시수정나일아스부적있것해구전제상들라그과보으니주장성소만우게여원동용화계면치비조문공위내마경연유트무신요관없습합할명선중식미파세개실오품번호재질량규격칭핀테퍼볼너축베링멍차압입끼워맞춤표거칠와셔커버단척검승설됩드크프터디않된함음";

/** Punctuation and the signs of callouts, which all four double-byte code pages have. */
export const WIDE_SIGNS = "\u3000、。，．：；（）－×±°ΦφØ∅～";
